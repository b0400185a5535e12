// What a rule or an at-rule holds, for `--block`.
import { textOf } from "../../syntax/one-line.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { TokenKind } from "../../syntax/token-kind.js";
import { NodeKind, type SyntaxTree } from "../../syntax/tree.js";

export interface Statement {
  /** On one line: all of it with its `;`, or else what stands before its block. */
  text: string;
  /** It is a declaration that was asked for. */
  isMatch: boolean;
  /** The statements in its block, if it has one. Only `…` where that is folded. */
  nested?: string[];
}

/** `prefix` is what the names start with, inside Sass's `font: { … }`. */
export function statementsIn(tree: SyntaxTree, parent: number, prefix: string, matches: Set<number>): Statement[] {
  return childrenOf(tree, parent).map((node) => {
    if (!hasBlock(tree, node)) {
      const text = (tree.kind(node) === NodeKind.Declaration ? prefix : "") + plainText(tree, node);
      return { text, isMatch: matches.has(node) };
    }
    const text = textOf(tree.tokens, tree.firstToken(node), tree.preludeEnd(node));
    return { text, isMatch: false, nested: nestedIn(tree, node, parent) };
  });
}

export function onOneLine({ text, nested }: Statement): string {
  return nested ? [text, "{", ...nested, "}"].join(" ") : text;
}

/** Without comments and stray semicolons. */
export function childrenOf(tree: SyntaxTree, parent: number): number[] {
  const children: number[] = [];
  for (let node = parent + 1; node < tree.next(parent); node = tree.next(node)) {
    const isStray = tree.tokens.kind(tree.firstToken(node)) === TokenKind.Semicolon;
    if (tree.kind(node) !== NodeKind.Comment && !isStray) children.push(node);
  }
  return children;
}

/** A block is folded if it holds others, or is a rule in a rule, and so styles something else. */
function nestedIn(tree: SyntaxTree, node: number, parent: number): string[] {
  const { tokens } = tree;
  const [from, to] = [tree.firstToken(node), tree.preludeEnd(node)];
  const children = childrenOf(tree, node);
  const isRuleInRule =
    [node, parent].every((each) => tree.kind(each) === NodeKind.Rule) &&
    syntaxOf(tokens).groupColon(tokens, from, to) === undefined;
  const isFolded = children.length > 0 && (isRuleInRule || children.some((child) => hasBlock(tree, child)));
  return isFolded ? ["…"] : children.map((child) => plainText(tree, child));
}

/** Minified or not, a declaration has one space after its colon. */
function plainText(tree: SyntaxTree, node: number): string {
  const { tokens } = tree;
  const [from, to] = [tree.firstToken(node), tree.contentEnd(node)];
  if (tree.kind(node) === NodeKind.Foreign) return textOf(tokens, from, tree.endToken(node));
  if (tree.kind(node) !== NodeKind.Declaration) return `${textOf(tokens, from, to)};`;
  return `${textOf(tokens, from, tree.colon(node))}: ${textOf(tokens, tree.colon(node) + 1, to)};`;
}

function hasBlock(tree: SyntaxTree, node: number): boolean {
  return (tree.kind(node) === NodeKind.Rule || tree.kind(node) === NodeKind.AtRule) && tree.hasBlock(node);
}
