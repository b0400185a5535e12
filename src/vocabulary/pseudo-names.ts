import type { Pseudo } from "../syntax/selectors/nodes.js";
import { vocabulary } from "./vocabulary.js";

/** With its colons, and without parentheses. */
export function spellingOf({ type, name }: Pseudo<number>): string {
  return `${type === "pseudo-element" ? "::" : ":"}${name}`;
}

/** As the vocabulary lists it: with `()` if it has an argument. */
export function formOf(pseudo: Pseudo<number>): string {
  return spellingOf(pseudo) + (pseudo.argument === undefined ? "" : "()");
}

let standardForms: Set<string> | undefined;

/** False for a vendor's, a framework's and a misspelt one, whose rules are not known. */
export function isStandardPseudo(pseudo: Pseudo<number>): boolean {
  return (standardForms ??= new Set(vocabulary().pseudos)).has(formOf(pseudo));
}
