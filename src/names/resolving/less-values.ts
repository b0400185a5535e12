// The text that a Less variable may hold, as far as that is written out. It narrows down `@@name` and `.@{name}`.
import { ANY, nameOf } from "../name.js";
import type { NameIndex } from "../name-index.js";
import { type Mention, Role } from "../summary.js";
import { reachable } from "./memo.js";

const ALIAS = /^(?:(@[\w-]+)|~?["']@\{([\w-]+)\}["'])$/;
const NAMED = /^@[\w-]+:/;
const TEXT = /^~?(["']?)((?:[\w-]|@\{[\w-]+\})+)\1$/;

/** Patterns, with `ANY` for what is not known. Where a value is another variable, each of that name counts. */
export function valuesOf(index: NameIndex, definitions: Mention[]): string[] {
  const expressionsOf = (some: Mention[]): string[] =>
    some.length === 0 ? [ANY] : some.flatMap((each) => expressionsGivenTo(index, each));
  const followAlias = (expression: string): string[] => {
    const [isAlias, plain, quoted] = ALIAS.exec(expression) ?? [];
    return isAlias ? expressionsOf(index.definitionsNamed(nameOf("less-variable", plain ?? `@${quoted}`).key)) : [];
  };
  return [...reachable(expressionsOf(definitions), followAlias)]
    .filter((expression) => !ALIAS.test(expression))
    .map((expression) => TEXT.exec(expression)?.[2].replace(/@\{[\w-]+\}/g, ANY) ?? ANY);
}

/** For a parameter, its default and what each call passes. */
function expressionsGivenTo(index: NameIndex, definition: Mention): string[] {
  const { role, scope, name, value = "" } = definition;
  if (role !== Role.Parameter) return [value];
  if (scope.owners === undefined) return [ANY];
  const parameters = itemsOf(scope.owners[0].value);
  const position = parameters.findIndex((item) => item.split(":", 1)[0].trim() === name);
  const valueIn = (items: string[]): string[] =>
    items.filter((item) => item.startsWith(`${name}:`)).map((item) => item.slice(name.length + 1).trim());
  const calls = scope.owners.flatMap((mixin) => index.usesNamed(mixin.key));
  const given = calls.flatMap(({ value: list }) => {
    const items = itemsOf(list);
    if (position < 0 || /…$|\.\.\./.test(list ?? "")) return ANY;
    // Those with names may stand anywhere, and move the others up.
    const unnamed = items.filter((item) => !NAMED.test(item));
    return unnamed.length === items.length ? (items[position] ?? []) : [...valueIn(items), ...unnamed];
  });
  return [...given, ...valueIn(parameters)];
}

/** A bracket or a string with a comma in it falls apart into pieces, of which none passes for a name. */
function itemsOf(list = "()"): string[] {
  const inside = list.slice(1, -1);
  return inside.trim() === ""
    ? []
    : inside.split(inside.includes(";") ? ";" : ",").map((item) => item.trim().replace(" :", ":"));
}
