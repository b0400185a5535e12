// The nodes of postcss-less, where they differ from those of PostCSS.
import { Char } from "../source/char.js";
import { LESS } from "../syntax/less/less.js";
import { isLineComment } from "../syntax/line-comments.js";
import { isTrivia, TokenKind } from "../syntax/token-kind.js";
import { NodeKind, type SyntaxTree } from "../syntax/tree.js";
import { lineComment } from "./line-comment.js";
import type { AtRule, ChildNode } from "./nodes.js";

/** `plain` is the node as PostCSS would have it. */
export function asLessNode(plain: ChildNode, tree: SyntaxTree, index: number): ChildNode {
  const { tokens } = tree;
  const first = tree.firstToken(index);
  if (plain.type === "comment") {
    if (!isLineComment(tokens, first)) return plain;
    const comment = lineComment(plain, tokens.raw(first));
    return { ...comment, inline: true, raws: { ...comment.raws, begin: "//" } };
  }
  if (tree.kind(index) === NodeKind.Call) return call(plain, tree, index);
  if (plain.type !== "invalid" && LESS.isVariable(tokens, first)) return variable(plain, tree, index);
  if (plain.type === "rule" && /:extend\(/i.test(plain.selector)) return { ...plain, extend: true };
  return plain.type === "atrule" && plain.name === "import" ? withImported(plain) : plain;
}

function variable(plain: ChildNode, tree: SyntaxTree, index: number): AtRule {
  const { tokens } = tree;
  const keyword = tree.firstToken(index);
  const end = tree.hasBlock(index) ? tree.preludeEnd(index) : tree.contentEnd(index);
  const afterColon = tokens.skipTrivia(keyword + 1, end) + 1;
  const to = tokens.trimTrivia(afterColon, end);
  const from = tokens.skipTrivia(afterColon, to);
  const value = tokens.slice(from, to);
  return {
    type: "atrule",
    name: tokens.raw(keyword).slice(1),
    params: value,
    variable: true,
    value,
    ...(tree.hasBlock(index) && { nodes: [] }),
    raws: { before: plain.raws.before, afterName: tokens.slice(keyword + 1, from), between: tokens.slice(to, end) },
    source: plain.source,
    ...(plain.type === "decl" && plain.parsed && { parsed: plain.parsed }),
  };
}

function call({ raws: { before }, source }: ChildNode, tree: SyntaxTree, index: number): ChildNode {
  const { tokens } = tree;
  const [first, end] = [tree.firstToken(index), tree.contentEnd(index)];
  if (tokens.isDelim(first, Char.Ampersand) && tokens.kind(first + 1) === TokenKind.Colon) {
    return {
      type: "decl",
      prop: "&",
      value: tokens.slice(first + 2, end),
      extend: true,
      raws: { before, between: ":" },
      source,
    };
  }
  let to = tokens.trimTrivia(first, end);
  const isImportant = to === end && tokens.isKeyword(to - 1, "important") && tokens.isDelim(to - 2, Char.Exclamation);
  if (isImportant) to = tokens.trimTrivia(first, to - 2);
  let nameEnd = first;
  while (nameEnd < to && !isTrivia(tokens.kind(nameEnd)) && !tokens.raw(nameEnd).endsWith("(")) nameEnd++;
  const isFunction = tokens.kind(first) === TokenKind.Function;
  const identifier = isFunction ? "" : tokens.raw(first)[0];
  const from = tokens.skipTrivia(nameEnd, to);
  // The token of a function holds both its name and its bracket.
  const tail = from === nameEnd && from < to ? tokens.raw(from).slice(0, -1) : "";
  const raws = {
    before,
    afterName: tokens.slice(nameEnd, from),
    between: tokens.slice(to, isImportant ? end - 2 : end),
  };
  return {
    type: "atrule",
    name: (tokens.slice(first, nameEnd) + tail).slice(identifier.length),
    params: tokens.slice(from, to).slice(tail.length),
    ...(isFunction ? { function: true } : { mixin: true }),
    ...(isImportant && { important: true }),
    raws: {
      ...raws,
      ...(!isFunction && { identifier }),
      ...(isImportant && { important: tokens.slice(end - 2, end) }),
    },
    source,
  };
}

function withImported(node: AtRule): AtRule {
  const options = /^\([^)]*\)/.exec(node.params)?.[0];
  return { ...node, import: true, filename: node.params.slice(options?.length).trim(), ...(options && { options }) };
}
