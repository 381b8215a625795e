// Compiles one program against a release's types and against later ones, and lists what broke.
import ts from 'typescript';
import { differ } from './difference.mjs';
import { preamble, probesOf, WRITTEN } from './probes.mjs';
import { compile } from './program.mjs';

const specifiersOf = (record) =>
  [...record.matchAll(/^declare module "release\/(lnarray.*)"/gm)].map(([, name]) => name);

/** The expression of each probe in a compiled file, with its first error if it has one. */
function outcomes(program, file) {
  const errors = new Map();
  for (const { start, messageText } of program.getSemanticDiagnostics(file).toReversed()) {
    const { line } = file.getLineAndCharacterOfPosition(start);
    errors.set(line, ts.flattenDiagnosticMessageText(messageText, ' ').slice(0, 300));
  }
  const [syntax] = program.getSyntacticDiagnostics(file);
  if (syntax) throw new Error(`A probe is malformed at ${file.text.substr(syntax.start, 80)}`);
  return file.statements.flatMap((statement, line) => {
    if (statement.body)
      return [{ node: statement.body.statements[0].expression, error: errors.get(line) }];
    if (errors.has(line)) throw new Error(`${statement.getText()} ${errors.get(line)}`);
    return [];
  });
}

/**
 * Gives a function that holds later types to the declarations `record`: those of the built package,
 * or else `mutant`, an edited copy of the record. It tries the probes that pass `only`, and returns
 * - `breaks`: each probe that no longer compiles, or whose type has changed;
 * - `untried`: each overload that no probe reached, and each probe that is itself at fault.
 */
export function holdTo(record) {
  const specifiers = specifiersOf(record);
  const { probes: all, overloads } = probesOf(record, specifiers);

  return ({ mutant, only = () => true } = {}) => {
    const probes = all.filter(only);
    const lines = probes.map((probe, i) => `function probe${i}() { return ${probe}; }`);
    const source = (prefix) => [...preamble(specifiers, prefix), ...lines].join('\n');
    const { program, checker, file } = compile({
      'release.d.ts': record,
      'mutant.d.ts': mutant?.replaceAll('"release/', '"mutant/') ?? '',
      'before.mts': source('release/'),
      'now.mts': source(mutant ? 'mutant/' : ''),
    });
    const [before, now] = ['before.mts', 'now.mts'].map((name) => outcomes(program, file(name)));
    const difference = differ(checker);
    const reached = new Set();
    const [breaks, untried] = [[], []];
    probes.forEach((probe, i) => {
      const { node, error } = before[i];
      // Samples are combined blindly, and the release itself refuses some of the combinations.
      if (error) {
        const isOurs = WRITTEN.includes(probe) || error.startsWith('Cannot find');
        if (isOurs) untried.push(`${probe}: ${error}`);
        return;
      }
      if (ts.isCallExpression(node))
        reached.add(checker.getResolvedSignature(node).declaration?.pos);
      const problem =
        now[i].error ?? difference(...[node, now[i].node].map(checker.getTypeAtLocation));
      if (problem) breaks.push(`${probe}: ${problem}`);
    });
    untried.push(...overloads.filter(({ pos }) => !reached.has(pos)).map((x) => x.getText()));
    return { breaks, untried };
  };
}
