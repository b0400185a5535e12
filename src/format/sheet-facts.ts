import { Char } from "../source/char.js";
import { moduleValuesOf } from "../syntax/module-values.js";
import { queriedDeclarations } from "../syntax/style-queries.js";
import { syntaxOf } from "../syntax/syntaxes.js";
import type { Tokens } from "../syntax/tokens.js";
import type { SyntaxTree } from "../syntax/tree.js";
import { CompiledLeeway, CompiledSheet } from "./leeway/compiled.js";
import { IN_CSS, type Leeway } from "./leeway/leeway.js";

/** What elsewhere in a stylesheet makes the spelling of a statement matter. The printer and the safety check both heed it. */
export interface SheetFacts {
  /** The first token of each declaration that a style query compares as text. */
  queried: Set<number>;
  /** The names of CSS Modules' `@value`, in lower case. Changing the case of a word could make it one, or unmake it. */
  moduleValues: Set<string>;
  /** `tree` is that of the stylesheet, or of a property set in it. */
  leewayOf(tree: SyntaxTree, node: number): Leeway;
}

export function factsOf(tree: SyntaxTree): SheetFacts {
  const compiled = syntaxOf(tree.tokens).computesValues ? new CompiledSheet(tree) : undefined;
  return {
    queried: new Set(Array.from(queriedDeclarations(tree), (node) => tree.firstToken(node))),
    moduleValues: new Set(Array.from(moduleValuesOf(tree), (name) => name.toLowerCase())),
    leewayOf: (inner, node) => (compiled ? new CompiledLeeway(compiled, inner, node) : IN_CSS),
  };
}

/** Whether a word in the brackets of a media query is CSS's own, and no part of `Theme.$wide` or `.Sizes[wide]`. */
export function isFeatureWord(tokens: Tokens, word: number, { moduleValues }: SheetFacts): boolean {
  const touchesDot = tokens.isDelim(word - 1, Char.Dot) || tokens.isDelim(word + 1, Char.Dot);
  return !touchesDot && !tokens.isDashedIdent(word) && !moduleValues.has(tokens.lowerName(word));
}
