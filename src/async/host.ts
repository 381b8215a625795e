// Starts runners with what the runtime has, and says how many may work at once.
import program from 'lnarray:runner';
import { embedded } from '../wasm/loader.js';
import { defaultThreads, MOST_BY_DEFAULT, nodeThreads } from '../wasm/threads/host.js';
import { chosenThreads } from '../wasm/threads/settings.js';
import type { Order, Reply } from './protocol.js';

/** A worker of either kind. */
export interface Line {
  send(order: Order, transfer: ArrayBuffer[]): void;
  /** Sets whether it keeps the process alive. */
  hold(isHeld: boolean): void;
  end(): void;
}

let byDefault: number | undefined;

/** How many threads all the calls together may use. */
export function threadLimit(): number {
  return (
    chosenThreads() ??
    (byDefault ??= nodeThreads()
      ? defaultThreads().threads
      : Math.min(globalThis.navigator?.hardwareConcurrency || 1, MOST_BY_DEFAULT))
  );
}

/** The error for a call whose runner could not start. */
export function startError(fn: string, cause: string): Error {
  const { process } = globalThis as Partial<typeof globalThis>;
  const cure = !embedded.packed
    ? ''
    : process?.permission?.has('worker') === false
      ? 'Start Node.js with --allow-worker. '
      : nodeThreads()
        ? ''
        : typeof Worker === 'function'
          ? "A content security policy must have 'worker-src blob:'. "
          : process?.versions?.node
            ? 'Use Node.js 20.16, 22.3 or later. '
            : '';
  return new Error(
    `${fn}: lnarray/async could not start a worker${cause && ` (${cause})`}. ${cure}` +
      `Without workers, import ${fn.split('.')[0]} from 'lnarray', which computes on the calling thread.`,
  );
}

let url: string | undefined;

/** Starts a runner, or throws. `onEnd` hears of one that fails or ends. */
export function startRunner(onReply: (reply: Reply) => void, onEnd: (cause: string) => void): Line {
  const threads = nodeThreads();
  // Only workerd's entry point lacks the packed binary, and any Worker there is a stub.
  if (!embedded.packed || (!threads && typeof Worker !== 'function')) {
    throw new Error('this runtime has none');
  }
  const onGarbled = (): void => onEnd('its message could not be read');
  if (threads) {
    // The worker is to run none of the user's preloads, and has nothing to print.
    const options = { eval: true, execArgv: [], env: {}, stdout: true, stderr: true };
    const worker = new threads.Worker(program, options);
    worker.on('message', onReply).on('messageerror', onGarbled);
    worker.on('error', (error) => onEnd(String(error))).on('exit', () => onEnd('it ended'));
    return {
      send: (order, transfer) => worker.postMessage(order, transfer),
      hold: (isHeld) => (isHeld ? worker.ref() : worker.unref()),
      end: () => void worker.terminate(),
    };
  }
  url ??= URL.createObjectURL(new Blob([program], { type: 'text/javascript' }));
  const worker = new Worker(url);
  worker.onmessage = ({ data }: MessageEvent<Reply>) => onReply(data);
  worker.onmessageerror = onGarbled;
  worker.onerror = (event) => {
    event.preventDefault();
    onEnd(event.message ?? '');
  };
  return {
    send: (order, transfer) => worker.postMessage(order, transfer),
    hold() {},
    end: () => worker.terminate(),
  };
}
