// The text that a Less variable may hold, as far as that is written out. It narrows down `@@name` and `.@{name}`.
import { ANY, nameOf } from "../name.js";
import type { NameIndex } from "../name-index.js";
import { type Mention, Role } from "../summary.js";
import { reachable } from "./memo.js";

const ALIAS = /^(?:(@[\w-]+)|~?["']@\{([\w-]+)\}["'])$/;
const TEXT = /^~?(["']?)((?:[\w-]|@\{[\w-]+\})+)\1$/;

/** Patterns, with `ANY` for what is not known. Every variable of that name counts, whatever its scope. */
export function valuesOf(index: NameIndex, key: string): string[] {
  const expressionsOf = (name: string): string[] => {
    const definitions = index.definitionsNamed(name);
    return definitions.length === 0 ? [ANY] : definitions.flatMap((each) => expressionsGivenTo(index, each));
  };
  const aliasesOf = (name: string): string[] =>
    expressionsOf(name).flatMap((expression) => {
      const [isAlias, plain, quoted] = ALIAS.exec(expression) ?? [];
      return isAlias ? nameOf("less-variable", plain ?? `@${quoted}`).key : [];
    });
  const expressions = [...reachable([key], aliasesOf)].flatMap(expressionsOf).filter((each) => !ALIAS.test(each));
  return [...new Set(expressions.map((each) => TEXT.exec(each)?.[2].replace(/@\{[\w-]+\}/g, ANY) ?? ANY))];
}

/** For a parameter, its default and what each call passes. */
function expressionsGivenTo(index: NameIndex, definition: Mention): string[] {
  const { role, scope, name, value = "" } = definition;
  if (role !== Role.Parameter) return [value];
  if (scope.owners === undefined) return [ANY];
  const parameters = itemsOf(scope.owners[0].value);
  const position = parameters.findIndex((item) => item.split(":", 1)[0].trim() === name);
  const calls = scope.owners.flatMap((mixin) => index.usesNamed(mixin.key));
  const given = calls.flatMap(({ value: list }) => {
    const items = itemsOf(list);
    const isPlain = position >= 0 && !list?.endsWith("…") && items.every((item) => !/^@[\w-]+ ?:|\.\.\.$/.test(item));
    return isPlain ? (items[position] ?? []) : ANY;
  });
  const fallback = parameters[position]?.split(":").at(1)?.trim();
  return fallback === undefined ? given : [...given, fallback];
}

/** A bracket or a string with a comma in it falls apart into pieces, of which none passes for a name. */
function itemsOf(list = "()"): string[] {
  const inside = list.slice(1, -1);
  return inside.trim() === "" ? [] : inside.split(inside.includes(";") ? ";" : ",").map((item) => item.trim());
}
