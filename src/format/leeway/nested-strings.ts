// Where a compiler copies a string with its quotes, it escapes none in the text that it puts inside. So `'@{svg}'`
// holds `<a b="c">`, and `"@{svg}"` breaks on it.
import { Char } from "../../source/char.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { NodeKind, ROOT, type SyntaxTree } from "../../syntax/tree.js";

/** The strings whose quotes may end up round others, or inside them. */
export function nestedStrings(tree: SyntaxTree): Set<number> {
  const outer = outerStrings(tree);
  if (outer.length === 0) return new Set();
  const { tokens } = tree;
  const inner = [...outer.flatMap((string) => stringsFormattedBy(tokens, string)), ...stringsInLists(tree, outer)];
  const mayNest = inner.length > 0 || stringsIn(tokens, 0, tokens.count).some((string) => holdsQuote(tokens, string));
  return new Set(mayNest ? [...outer, ...inner] : []);
}

/** Those that take in other text: by interpolation, or in Less's `%()` and `replace()`. */
function outerStrings(tree: SyntaxTree): number[] {
  const { tokens } = tree;
  const takesInText = (string: number): boolean =>
    /[#@$]\{/.test(tokens.raw(string)) || templateCallOf(tokens, string) !== undefined;
  return statementsOf(tree)
    .filter((node) => syntaxOf(tokens).copiesStrings(tree, node))
    .flatMap((node) => stringsIn(tokens, tree.firstToken(node), tree.headEnd(node)).filter(takesInText));
}

/** The bracket of the `%()` or `replace()` that a string is the first argument of. */
function templateCallOf(tokens: Tokens, string: number): number | undefined {
  const opener = tokens.trimTrivia(0, string) - 1;
  const isFormat = tokens.kind(opener) === TokenKind.OpenParen && tokens.isDelim(opener - 1, Char.Percent);
  return isFormat || (tokens.kind(opener) === TokenKind.Function && tokens.nameIs(opener, "replace"))
    ? opener
    : undefined;
}

/** `%("a %d", 'b')` gives `"a 'b'"`. */
function stringsFormattedBy(tokens: Tokens, string: number): number[] {
  const opener = templateCallOf(tokens, string);
  const keepsTheirQuotes = opener !== undefined && /%[ad]/i.test(tokens.raw(string));
  return keepsTheirQuotes ? stringsIn(tokens, string + 1, tokens.partner(opener)) : [];
}

/** An interpolation takes the quotes off a lone string, but not off those of `@fonts: 'A', 'B'`. */
function stringsInLists(tree: SyntaxTree, outer: number[]): number[] {
  const { tokens } = tree;
  const names = new Set(outer.flatMap((string) => tokens.raw(string).match(/(?<=@\{)[\w-]+/g) ?? []));
  return statementsOf(tree).flatMap((node) => {
    const first = tree.firstToken(node);
    const isVariable = tree.kind(node) === NodeKind.Declaration && tokens.kind(first) === TokenKind.AtKeyword;
    if (!isVariable || !names.has(tokens.value(first))) return [];
    const to = tokens.trimTrivia(first, tree.valueEnd(node));
    const from = tokens.skipTrivia(tree.colon(node) + 1, to);
    return from + 1 < to ? stringsIn(tokens, from, to) : [];
  });
}

function statementsOf(tree: SyntaxTree): number[] {
  return Array.from({ length: tree.count - 1 }, (_, index) => ROOT + 1 + index);
}

/** Without Less's `~"…"`, whose quotes never come out, unless it holds others. */
function stringsIn(tokens: Tokens, from: number, to: number): number[] {
  const strings = [];
  for (let token = from; token < to; token++) {
    if (tokens.kind(token) !== TokenKind.String) continue;
    if (!tokens.isDelim(token - 1, Char.Tilde) || holdsQuote(tokens, token)) strings.push(token);
  }
  return strings;
}

function holdsQuote(tokens: Tokens, string: number): boolean {
  return /["']/.test(tokens.raw(string).slice(1, -1));
}
