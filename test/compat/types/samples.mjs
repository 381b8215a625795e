// Writes out the values that a release's type admits, in words that mean the same in any release.
// There `m` is the package, and `v<T>()` a value of the type T.
import ts from 'typescript';
import { isForeign, isOptional } from './program.mjs';

const { TypeFlags } = ts;

export const DTYPES = ['float32', 'float64', 'complex64', 'complex128', 'int32', 'bool'];

/** The samples that an entry point has its own names for. `narrow` and `wide` are two of its dtypes. */
function vocabulary(alias, dtypes, narrow, wide, others) {
  const array = (dtype) => `${alias}.LnArray<'${dtype}'>`;
  const [inv, pinv] = ['inv', 'pinv'].map((lazy) => (dtype) => `${array(dtype)}['${lazy}']`);
  const anyInput = `${alias}.ArrayInput`;
  return {
    anyInput,
    /** What stands for an `ArrayInput`. Each of its own members is tried once, on the type itself. */
    arrayInputs: [...dtypes.map(array), 'number', 'number[][]', ...others, anyInput],
    /** The types that a program gets from the package and does not write out, by their names there. */
    named: new Map([
      ['LnArray', [`${alias}.LnArray`, array(narrow)]],
      ['Generator', [`${alias}.random.Generator`]],
      ['LinearOperator', ['m.LinearOperator', "m.LinearOperator<'float32'>"]],
      ['LazyOperand<"inv">', [inv(narrow), inv(wide)]],
      ['LazyOperand<"pinv">', [pinv(narrow)]],
      ['LazyOperand<"inv" | "pinv">', [inv(narrow), pinv('int32')]],
    ]),
  };
}

export const MAIN = vocabulary('m', DTYPES, 'float32', 'complex128', ['m.Complex', 'Float32Array']);
/** `lnarray/slim` declares its own `LnArray`, with fewer dtypes. */
export const SLIM = vocabulary('slim', ['float64', 'int32', 'bool'], 'float64', 'bool', []);

/** Types within types are followed this far. */
const DEPTH = 4;

const isGeneric = (type) => type.flags & TypeFlags.Instantiable & ~TypeFlags.TemplateLiteral;
const unique = (items) => [...new Set(items)];
export const value = (type) => `v<${type}>()`;

/** Lists that take the first of each of `choices`, and then each of the others in turn. */
export function oneAtATime(choices) {
  const first = choices.map(([choice]) => choice);
  return [first, ...choices.flatMap((list, i) => list.slice(1).map((x) => first.with(i, x)))];
}

/** `arrayInput` is the entry point's type of that name, and the last argument `MAIN` or `SLIM`. */
export function sampler(checker, arrayInput, { anyInput, arrayInputs, named }) {
  const typeOf = (symbol) => checker.getTypeOfSymbol(symbol);
  const bound = (type) => checker.getBaseConstraintOfType(type) ?? checker.getUnknownType();
  const namesOf = (type) =>
    type.symbol && !isForeign(type.symbol)
      ? (named.get(type.symbol.name) ?? named.get(checker.typeToString(type)))
      : undefined;

  /** The members of a union, or the type alone. A type parameter gives those of its constraint. */
  function membersOf(type) {
    const parts = type.isIntersection() ? type.types : [type];
    if (parts.some(isGeneric)) return membersOf(bound(type));
    return type.isUnion() ? type.types.flatMap(membersOf) : [type];
  }

  /** Whether an object of this type is written as a literal. */
  function isRecord(type) {
    if (type.isIntersection()) return type.types.every(isRecord);
    if (!(type.flags & TypeFlags.Object) || checker.isArrayLikeType(type)) return false;
    if (namesOf(type) || type.getCallSignatures().length > 0) return false;
    return !isForeign(type.symbol) || type.symbol.name === '__type';
  }

  /** The fields of a record with only what it needs, and then with each value of each field. */
  function fieldLists(type, depth) {
    const fields = type.getProperties().map((field) => {
      const choices = types(typeOf(field), depth + 1).map((text) => [[field.name, text]]);
      return isOptional(field) ? [[], ...choices] : choices;
    });
    const indexed = checker.getIndexInfosOfType(type).map((info) => {
      return types(info.type, depth + 1).map((text) => [['key', text]]);
    });
    return oneAtATime([...fields, ...indexed]).map((lists) => lists.flat());
  }

  /** A callback. A parameter whose type depends on the call is left to the written cases. */
  function callback(signature, depth) {
    const parameters = signature.parameters.map((parameter) => {
      const dots = parameter.valueDeclaration.dotDotDotToken ? '...' : '';
      const text = checker.typeToString(typeOf(parameter));
      return `${dots}${parameter.name}: ${/^number(\[\])?$/.test(text) ? text : 'any'}`;
    });
    return types(signature.getReturnType(), depth + 1).map((to) => `((${parameters}) => ${to})`);
  }

  /** For a type that is no union. */
  function typesOfMember(type, depth) {
    if (namesOf(type)) return namesOf(type);
    if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) {
      return [checker.typeToString(type)];
    }
    if (depth >= DEPTH) return ['never'];
    if (isRecord(type)) {
      return fieldLists(type, depth).map((list) => `{ ${list.map((field) => field.join(': '))} }`);
    }
    const [signature] = type.getCallSignatures();
    if (signature) return callback(signature, depth);
    if (type.isIntersection()) return typesOfMember(type.types[0], depth);
    const parts = checker.isTupleType(type) || type.target ? checker.getTypeArguments(type) : [];
    const lists = oneAtATime(parts.map((part) => types(part, depth + 1)));
    if (checker.isTupleType(type)) {
      return lists.map((list) => `${type.target.readonly ? 'readonly ' : ''}[${list}]`);
    }
    const { name } = type.symbol;
    if (parts.length === 0 || type.getProperty('buffer')) return [name];
    if (name === 'Arbitrary') return lists.map((list) => `fc.Arbitrary<${list}>`);
    const lengths = checker.isArrayType(type) ? lists.map(([x]) => `[${x}, ${x}]`) : [];
    return [...lists.map((list) => `${name}<${list}>`), ...lengths];
  }

  /** Applies `write` to each member, and adds the union of the simple ones, as a variable has it. */
  function spread(type, write, wrap, inputs = arrayInputs) {
    let members = membersOf(type).filter((member) => !(member.flags & TypeFlags.Undefined));
    const isInput = arrayInput.types.every((x) => members.includes(x));
    if (isInput) members = members.filter((member) => !arrayInput.types.includes(member));
    const literals = members.filter((member) => member.flags & TypeFlags.Unit);
    const union = literals.map((member) => checker.typeToString(member)).join(' | ');
    const texts = unique([
      ...(isInput ? inputs.map(wrap) : []),
      ...members.flatMap(write),
      ...(union ? [wrap(union)] : []),
    ]);
    return texts.length > 0 ? texts : [wrap('undefined')];
  }

  /** Types that between them cover `type`. The first is the one to use beside other samples. */
  function types(type, depth = 0) {
    return spread(type, (member) => typesOfMember(member, depth), String);
  }

  /** As `types`, but expressions. A record is a literal, so that a lost option is an error. */
  function valuesOfMember(type) {
    if (!isRecord(type)) return typesOfMember(type, 0).map(value);
    const lists = fieldLists(type, 0);
    const literal = (list) => `{ ${list.map(([name, text]) => `${name}: ${value(text)}`)} }`;
    return lists.map(literal);
  }

  /** The arguments for a parameter. Unless it is generic, no result depends on the kind of input. */
  function values(type) {
    const isFixed = !(type.isUnion() ? type.types : [type]).some(isGeneric);
    return spread(type, valuesOfMember, value, isFixed ? [anyInput] : arrayInputs);
  }

  return {
    types,
    values,
    everyValue: (type) => unique(membersOf(type).flatMap(valuesOfMember)),
  };
}
