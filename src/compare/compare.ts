// The two steps: each stylesheet becomes what it means to the cascade, and the two meanings are compared.
import { isHost, type SyntaxName } from "../source/syntax-name.js";
import type { Change } from "./change.js";
import { changesOf } from "./changes.js";
import { differenceOf } from "./difference/difference.js";
import type { Side } from "./side.js";

export interface Comparison {
  changes: Change[];
  /** The number of declarations that differ only by rounding. */
  rounded: number;
}

/** The sides must have been read with one `Glossary`. */
export function compareSides(before: Side, after: Side): Comparison {
  const difference = differenceOf(before.reading.meaning, after.reading.meaning);
  const rounded = new Set(difference.rounded.map((pair) => pair.after.statement)).size;
  return { changes: changesOf(difference, before, after), rounded };
}

/** Why a file of this syntax is refused, if it is. */
export function notComparable(syntax: SyntaxName): string | undefined {
  if (syntax === "css") return undefined;
  if (isHost(syntax)) {
    return "This is a page or a component, and only CSS can be compared. Compare the CSS of its build";
  }
  return `This is ${syntax === "scss" ? "SCSS" : "Less"}, which no browser reads. Compare the CSS that it compiles to`;
}
