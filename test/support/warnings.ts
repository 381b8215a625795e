// Collects the LinAlgWarnings of a call.
import { warnings } from '../../src/stack/warnings.js';

/** The messages of the warnings that `body` gives, as in a process that has given none before. */
export function warningsOf(body: () => unknown): string[] {
  const { deliver } = warnings;
  const messages: string[] = [];
  warnings.given.clear();
  warnings.deliver = (_fn, message) => messages.push(message);
  try {
    body();
  } finally {
    warnings.deliver = deliver;
  }
  return messages;
}
