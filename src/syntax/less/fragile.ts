// Less has two ways to read a value: it parses it, or it copies it as text. The least change can tip it from one to
// the other, which matters where the two give different CSS.
import { isNumeric, TokenKind } from "../token-kind.js";
import type { Tokens } from "../tokens.js";
import { NodeKind, ROOT, type SyntaxTree } from "../tree.js";

/** A value is copied if it ends in `;` and holds none of these. The point of `1.0` may go, and does not count. */
const FORCES_PARSING = /[#@$+/'"*`({-]|\.(?!0+(?!\d))/;
/** What comes out the same both ways, between spaces and commas. */
const PLAIN_WORD = /^(?:[a-z_\x80-\uffff][\w\x80-\uffff]*|\[\w+\]|(?:\d{1,15}(?:\.0+)?|\.0+)(?:%|[a-z]+)?)$/i;

/** The first token of each statement that might be read otherwise with a `;` after it, or with `1` for `1.0`. */
export function fragileStatements(tree: SyntaxTree): Set<number> {
  const fragile = new Set<number>();
  const broken = new Set(tree.problems.map(({ token }) => token));
  const isUnreadable = (node: number): boolean => broken.has(tree.firstToken(node)) || isOddCall(tree, node);
  for (let node = ROOT + 1; node < tree.count; node++) {
    if (isDetachedRuleset(tree, node) && holds(tree, node, isUnreadable)) {
      // One that cannot be parsed is copied whole, up to the next `;`.
      for (let inner = node; inner < tree.next(node); inner++) {
        if (!tree.isCustomProperty(inner)) fragile.add(tree.firstToken(inner));
      }
      node = tree.next(node) - 1;
    } else if (isFragile(tree, node)) fragile.add(tree.firstToken(node));
  }
  return fragile;
}

function isFragile(tree: SyntaxTree, node: number): boolean {
  const { tokens } = tree;
  if (tree.isCustomProperty(node) || tree.kind(node) === NodeKind.Comment) return false;
  if (takesInComments(tree, node)) return true;
  if (tree.kind(node) !== NodeKind.Declaration) {
    return passesRulesetWithPoint(tokens, tree.firstToken(node), tree.headEnd(node));
  }
  const end = tree.contentEnd(node);
  const value = tokens.slice(tokens.skipTrivia(tree.colon(node) + 1, end), end).trim();
  return !FORCES_PARSING.test(value) && !isPlain(value);
}

/** Not so `1px 2px,` and `0\9`, nor `red !important`, whose flag is doubled if the call of its mixin has one too. */
function isPlain(value: string): boolean {
  return value.split(",").every((item) =>
    item
      .trim()
      .split(/\s+/)
      .every((word) => PLAIN_WORD.test(word)),
  );
}

/** A `/*` after a last variable is a part of its value, and the `//b;` of `@a://b;` is the text of an at-rule. */
function takesInComments(tree: SyntaxTree, node: number): boolean {
  const { tokens } = tree;
  const isOpen = !tree.hasSemicolon(node) && !tree.hasBlock(node);
  if (!isOpen || tokens.kind(tree.firstToken(node)) !== TokenKind.AtKeyword) return false;
  const end = tree.endToken(node);
  return /\/\*|;/.test(tokens.slice(end, tokens.skipTrivia(end, tokens.count)));
}

/** The declarations of a ruleset that is an argument are no nodes, so any `1.0` in it is taken to matter. */
function passesRulesetWithPoint(tokens: Tokens, from: number, to: number): boolean {
  let isInRuleset = false;
  for (let token = from; token < to; token++) {
    isInRuleset ||= tokens.kind(token) === TokenKind.OpenCurly;
    if (isInRuleset && isNumeric(tokens.kind(token)) && /\.0+(?!\d)/.test(tokens.raw(token))) return true;
  }
  return false;
}

function isDetachedRuleset(tree: SyntaxTree, node: number): boolean {
  const { tokens } = tree;
  if (tree.kind(node) !== NodeKind.AtRule || !tree.hasBlock(node)) return false;
  return tokens.kind(tokens.trimTrivia(0, tree.preludeEnd(node)) - 1) === TokenKind.Colon;
}

function holds(tree: SyntaxTree, parent: number, test: (node: number) => boolean): boolean {
  let node = parent + 1;
  while (node < tree.next(parent) && !test(node)) node++;
  return node < tree.next(parent);
}

/** A call ends with a mixin's name or with arguments, and then perhaps with `!important`. */
function isOddCall(tree: SyntaxTree, node: number): boolean {
  if (tree.kind(node) !== NodeKind.Call) return false;
  const { tokens } = tree;
  const end = tokens.trimTrivia(0, tree.contentEnd(node));
  const lastTwo = tokens.slice(Math.max(tree.firstToken(node), end - 2), end);
  return !/^[.#][\w-]+$|#[\w-]+$|\)$|important$/.test(lastTwo);
}
