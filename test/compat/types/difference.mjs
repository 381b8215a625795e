// Compares the type that a program got from a release with the one that it gets now.
import ts from 'typescript';
import { isForeign, isOptional } from './program.mjs';

const { TypeFlags } = ts;

/** The checker numbers the name of a symbol key, and differently in each release. */
const keyOf = (member) => member.escapedName.replace(/@\d+$/, '');
const isObject = (type) => type.flags & (TypeFlags.Object | TypeFlags.Intersection);
const isLibrarys = (type) => isForeign(type.symbol) && type.symbol.name !== '__type';
const membersOf = (type) => (type.isUnion() ? type.types : [type]);

function firstOf(items, find) {
  for (const [i, item] of items.entries()) {
    const found = find(item, i);
    if (found) return found;
  }
  return undefined;
}

/**
 * Gives a function that says how its second type differs from its first, or nothing if it has only
 * gained members. Assignability will not do: it lets a result become `any` or lose an optional
 * field, and it cannot relate two copies of one conditional type.
 */
export function differ(checker) {
  const known = new Map();
  const typeOf = (symbol) => checker.getTypeOfSymbol(symbol);
  const changed = (before, now) =>
    `${checker.typeToString(before)} became ${checker.typeToString(now)}`;

  function ofUnions(before, now) {
    const [olds, news] = [membersOf(before), membersOf(now)];
    const isSame =
      olds.every((a) => news.some((b) => !difference(a, b))) &&
      news.every((b) => olds.some((a) => !difference(a, b)));
    return isSame ? undefined : changed(before, now);
  }

  /** Arrays, tuples, promises and the like. */
  function ofLibrarys(before, now) {
    const kindOf = (type) =>
      checker.isTupleType(type)
        ? `${type.target.readonly} ${type.target.elementFlags}`
        : type.target;
    if (!before.target || kindOf(before) !== kindOf(now)) return changed(before, now);
    const news = checker.getTypeArguments(now);
    return firstOf(checker.getTypeArguments(before), (a, i) => difference(a, news[i]));
  }

  /** The parameters, and the results of generic and overloaded functions, are judged by calls. */
  function ofCalls(before, now) {
    const [olds, news] = [before.getCallSignatures(), now.getCallSignatures()];
    if (olds.length > 0 && news.length === 0) return changed(before, now);
    const isPlain = (list) => list.length === 1 && !list[0].typeParameters;
    if (!isPlain(olds) || !isPlain(news)) return undefined;
    return difference(olds[0].getReturnType(), news[0].getReturnType());
  }

  function ofMembers(before, now) {
    const news = new Map(now.getProperties().map((member) => [keyOf(member), member]));
    // An array's methods follow from its elements, and a private member is no program's concern.
    const olds = before.getProperties().filter((member) => {
      const isMethod =
        member.flags & ts.SymbolFlags.Method || /^__@unscopables/.test(keyOf(member));
      return !(isMethod && isForeign(member)) && !member.name.startsWith('#');
    });
    const lostIndex = ({ keyType, type }) => {
      const index = checker.getIndexInfosOfType(now).find((info) => info.keyType === keyType);
      return index ? difference(type, index.type) : changed(before, now);
    };
    const lostMember = (member) => {
      const kept = news.get(keyOf(member));
      if (!kept) return `${member.name} is gone`;
      if (isOptional(kept) && !isOptional(member)) return `${member.name} became optional`;
      const inner = difference(typeOf(member), typeOf(kept));
      return inner && `${member.name}: ${inner}`;
    };
    return firstOf(olds, lostMember) ?? firstOf(checker.getIndexInfosOfType(before), lostIndex);
  }

  function compare(before, now) {
    if (before.isUnion() || now.isUnion()) return ofUnions(before, now);
    if (!isObject(before) || !isObject(now)) {
      const isSame = checker.typeToString(before) === checker.typeToString(now);
      return isSame ? undefined : changed(before, now);
    }
    if (isLibrarys(before) || checker.isTupleType(before)) return ofLibrarys(before, now);
    return ofCalls(before, now) ?? ofMembers(before, now);
  }

  /** A pair that is still being compared counts as the same, which ends the recursion. */
  function difference(before, now) {
    if (before === now) return undefined;
    if (!known.has(before)) known.set(before, new Map());
    const results = known.get(before);
    if (!results.has(now)) results.set(now, undefined).set(now, compare(before, now));
    return results.get(now);
  }
  return difference;
}
