// Writes a program that uses all of a release's types: every overload, parameter, option and member.
import ts from 'typescript';
import { compile, exportsOf, isForeign, isOptional } from './program.mjs';
import { DTYPES, MAIN, oneAtATime, sampler, SLIM, value } from './samples.mjs';

/** The name in the program of each entry point. */
const ALIASES = { lnarray: 'm', 'lnarray/core': 'core', 'lnarray/node': 'node' };
export const aliasOf = (specifier) => ALIASES[specifier] ?? specifier.split('/').at(-1);

/** The objects that have methods but no export of their own. */
const INSTANCES = [
  ...DTYPES.map((dtype) => value(`m.LnArray<'${dtype}'>`)),
  ...['float32', 'int32'].flatMap((dtype) =>
    ['inv', 'pinv'].map((lazy) => value(`m.LnArray<'${dtype}'>['${lazy}']`)),
  ),
  value('m.random.Generator'),
  value('testing.LnArrayMatchers'),
  'testing.matchers',
  'testing.arbitraries(fc)',
];

/** Uses that no single declaration shows: callbacks, functions that are returned, and syntax. */
export const WRITTEN = [
  ...DTYPES.map((dtype) => value(`m.LnArray<'${dtype}'>`)).flatMap((a) => [
    `m.map(${a}, (x) => x)`,
    `m.map(${a}, 1, (x, y) => (y > 0 ? x : x))`,
    `[...${a}]`,
  ]),
  'm.convert((x: number[][], k: number) => String(x[k]))(m.eye(2), 1)',
  'm.convert((x: number[]) => x, { to: (a) => a.toTypedArray() })([1])',
  'm.wrappers.one((n: number) => new Float32Array(n))(1)',
  'm.wrappers.several((n: number) => ({ a: [n], b: new Int32Array(n) }))(1)',
  'm.wrappers.some((n: number) => ({ a: [n], b: n, c: "" }))(1)',
  'm.wrappers.object({ f: (n: number) => [n] }).f(1)',
  'm.maskIndices(3, m.triu)',
  'm.loadtxt("", { converters: (field) => field.length })',
  'm.load(new Uint8Array(), { names: ["a", "b"] })',
  'm.multiDot([new Float32Array(2), m.eye(2, { dtype: "complex64" }), [true]])',
  'm.matmul(m.eye(2), m.eye(2).pinv, [1, 2])',
  'm.matmul(m.eye(2).inv, m.eye(2).inv)',
  'm.matmul(m.eye(2).inv, [1, 2], { onError: "nan" })',
  'slim.matmul(slim.eye(2).inv, [1, 2], { onError: "nan" })',
  'async.matmul(m.eye(2), [1, 2], { onError: "nan" })',
  'node.fromfile("", { dtype: "float32" })',
  'testing.arbitraries(fc).matrix({ rows: fc.nat(), elements: fc.double() })',
];

/** The lines that bring the entry points into scope, from the modules `prefix + specifier`. */
export function preamble(specifiers, prefix) {
  const imports = specifiers.map((to) => `import * as ${aliasOf(to)} from '${prefix}${to}';`);
  return [...imports, "import fc from 'fast-check';", 'declare function v<T>(): T;'];
}

/** The lists of arguments for one overload: each value in each place, and each number of them. */
function argumentLists(signature, checker, sample) {
  const choices = signature.parameters.map((parameter) => {
    const values = sample.values(checker.getTypeOfSymbol(parameter));
    return parameter.valueDeclaration.dotDotDotToken ? values.map((x) => `...${x}`) : values;
  });
  const declarations = signature.parameters.map(({ valueDeclaration }) => valueDeclaration);
  const needed = declarations.filter((x) => !x.questionToken && !x.dotDotDotToken).length;
  const lists = oneAtATime(choices.slice(0, needed));
  const [first] = lists;
  // Some results, such as an int32 sum, need the same sample in every place.
  const same = (x) => first.map((other, i) => (choices[i].includes(x) ? x : other));
  if (needed > 1) lists.push(...choices[0].map(same));
  for (let i = needed; i < choices.length; i++) {
    const before = choices.slice(0, i).map(([x]) => x);
    const omitted = declarations[i].questionToken ? ['undefined'] : [];
    lists.push(...[...choices[i], ...omitted].map((x) => [...before, x]));
  }
  return lists;
}

/** `sample.types` of each type parameter, one at a time, as they are written after a name. */
function typeArguments(parameters, sample) {
  if (!parameters?.length) return [''];
  return oneAtATime(parameters.map((type) => sample.types(type))).map((list) => `<${list}>`);
}

/**
 * Gives the expressions of the program for the declarations `record`, the type of each of which is
 * to be kept, and the declarations of the overloads that they must reach.
 */
export function probesOf(record, specifiers) {
  const lines = [...preamble(specifiers, 'release/'), ...INSTANCES.map((x) => `(${x});`)];
  const { checker, file } = compile({ 'release.d.ts': record, 'subjects.mts': lines.join('\n') });
  const { statements } = file('subjects.mts');
  const modules = specifiers.map((specifier, i) => [
    aliasOf(specifier),
    exportsOf(checker, checker.getSymbolAtLocation(statements[i].moduleSpecifier)),
  ]);
  const [[, main]] = modules;
  const samplerOf = (exports, words) =>
    sampler(checker, checker.getDeclaredTypeOfSymbol(exports.get('ArrayInput')), words);
  const mainSample = samplerOf(main, MAIN);
  const absent = ['slim', 'async'].filter((alias) => !specifiers.includes(`lnarray/${alias}`));
  const probes = WRITTEN.filter((text) => !absent.includes(text.split('.')[0]));
  const overloads = new Set();

  function useValue(text, type, sample = mainSample) {
    probes.push(text);
    const callees = [
      ...type.getCallSignatures().map((signature) => [text, signature]),
      ...type.getConstructSignatures().map((signature) => [`new ${text}`, signature]),
    ];
    for (const [callee, signature] of callees) {
      const lists = argumentLists(signature, checker, sample);
      const [explicit] = typeArguments(signature.typeParameters, sample);
      probes.push(...lists.map((list) => `${callee}(${list.join(', ')})`));
      probes.push(`${callee}${explicit}(${lists[0].join(', ')})`);
      if (callee === text) overloads.add(signature.declaration);
    }
  }

  const typeArgumentsOf = ({ declarations: [{ typeParameters }] }, sample) =>
    typeArguments(typeParameters?.map(checker.getTypeAtLocation), sample);

  /** A program may read a type's fields. Where it has no methods, the program may also make one. */
  function useType(text, symbol, sample) {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const fields = type.isUnion() ? [] : type.getProperties();
    const isMade = !fields.some((field) => field.flags & ts.SymbolFlags.Method);
    const isOnlyMade = type.isUnion() || fields.every(isOptional);
    for (const name of [text, ...typeArgumentsOf(symbol, sample).map((list) => text + list)]) {
      probes.push(isOnlyMade ? `void ${value(name)}` : value(name));
    }
    if (isMade) probes.push(...sample.everyValue(type).map((x) => `void (${x} satisfies ${text})`));
  }

  const seen = new Map();
  for (const [alias, exports] of modules) {
    const sample = alias === 'slim' ? samplerOf(exports, SLIM) : mainSample;
    for (const [path, symbol] of exports) {
      const text = `${alias}.${path}`;
      const [isType, isValue] = [ts.SymbolFlags.Type, ts.SymbolFlags.Value].map(
        (f) => symbol.flags & f,
      );
      if (seen.has(symbol)) {
        // What two entry points share is tried through the first, and must stay the same thing.
        if (isType) probes.push(`void ${value(text + typeArgumentsOf(symbol, sample)[0])}`);
        if (isValue) probes.push(`void (${text} satisfies typeof ${seen.get(symbol)})`);
        continue;
      }
      seen.set(symbol, text);
      if (isType) useType(text, symbol, sample);
      if (isValue) useValue(text, checker.getTypeOfSymbol(symbol), sample);
    }
  }
  statements.slice(-INSTANCES.length).forEach(({ expression }, i) => {
    const type = checker.getTypeAtLocation(expression);
    useValue(INSTANCES[i], type);
    for (const member of type.getProperties()) {
      if (isForeign(member) || !/^[a-z]/i.test(member.name)) continue;
      const text = `${INSTANCES[i]}.${member.name}`;
      if (member.flags & ts.SymbolFlags.Method) useValue(text, checker.getTypeOfSymbol(member));
      else probes.push(text);
    }
  });
  return { probes: [...new Set(probes)], overloads: [...overloads] };
}
