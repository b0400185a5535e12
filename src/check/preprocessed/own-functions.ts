// A function of the author's may have the name of one of CSS's, and then the compiler calls that.
import { syntaxOf } from "../../syntax/syntaxes.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { NodeKind, ROOT, type SyntaxTree } from "../../syntax/tree.js";
import { findMismatch } from "../../vocabulary/grammar/matcher.js";
import { functionsOf, partsOf } from "../../vocabulary/grammar/parts.js";
import { isMathFunction } from "../../vocabulary/math-functions.js";
import { type Grammar, lookUp, vocabulary } from "../../vocabulary/vocabulary.js";
import { oncePerTree } from "../once-per-tree.js";

/** Sass reads `_` and `-` in a name alike. */
function nameAt(tokens: Tokens, token: number): string {
  return tokens.value(token).replaceAll("_", "-");
}

const definedFunctions = oncePerTree((tree) => {
  const { tokens } = tree;
  const names = new Set<string>();
  for (let node = ROOT + 1; node < tree.count; node++) {
    const first = tree.firstToken(node);
    if (tree.kind(node) !== NodeKind.AtRule || tokens.raw(first) !== "@function") continue;
    const name = tokens.skipTrivia(first + 1, tree.preludeEnd(node));
    if (syntaxOf(tokens).ownsAtRule(tokens, first) && !tokens.nameStartsWith(name, "--")) {
      names.add(nameAt(tokens, name));
    }
  }
  return names;
});

/** Whether the token calls a function that this stylesheet defines. */
export function isDefinedCall(tree: SyntaxTree, token: number): boolean {
  return tree.tokens.kind(token) === TokenKind.Function && definedFunctions(tree).has(nameAt(tree.tokens, token));
}

/** Whether a value that should fit `grammar` calls a function that is defined here, or must be elsewhere. */
export function callsOwnFunction(tree: SyntaxTree, grammar: Grammar | null, from: number, to: number): boolean {
  const { tokens } = tree;
  if (!syntaxOf(tokens).computesValues) return false;
  for (let token = from; token < to; token++) if (isDefinedCall(tree, token)) return true;
  for (let token = from; grammar && token < to; token = tokens.after(token)) {
    if (tokens.kind(token) === TokenKind.Function && sharesOnlyItsName(tokens, token, grammar)) return true;
  }
  return false;
}

/** As in `padding: inset(md)`: CSS's function has no place in the property, and takes no such arguments either. */
function sharesOnlyItsName(tokens: Tokens, call: number, grammar: Grammar): boolean {
  const name = tokens.lowerName(call);
  if (/^(?:var|env|attr|url)$/.test(name) || isMathFunction(name)) return false;
  if (functionsOf(partsOf(grammar, "drafted")).includes(name)) return false;
  const inCss = lookUp(vocabulary().types, `${name}()`);
  return !inCss || findMismatch(tokens, call, tokens.after(call), inCss, "drafted") !== undefined;
}
