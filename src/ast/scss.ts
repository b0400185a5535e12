// The nodes of postcss-scss, where they differ from those of PostCSS.
import { isLineComment } from "../syntax/line-comments.js";
import { SCSS } from "../syntax/scss/scss.js";
import type { SyntaxTree } from "../syntax/tree.js";
import { lineComment } from "./line-comment.js";
import type { ChildNode, NestedDeclaration } from "./nodes.js";

/** `plain` is the node as PostCSS would have it. */
export function asScssNode(plain: ChildNode, tree: SyntaxTree, index: number): ChildNode {
  const { tokens } = tree;
  const first = tree.firstToken(index);
  if (plain.type === "comment" && isLineComment(tokens, first)) {
    const comment = lineComment(plain, tokens.raw(first));
    return { ...comment, raws: { ...comment.raws, inline: true } };
  }
  const colon = plain.type === "rule" ? SCSS.groupColon(tokens, first, tree.preludeEnd(index)) : undefined;
  return colon === undefined ? plain : propertyGroup(plain, tree, index, colon);
}

/** `font: bold { … }` is a declaration with nodes, and `font: { … }` stays a rule. */
function propertyGroup(
  plain: ChildNode,
  tree: SyntaxTree,
  index: number,
  colon: number,
): ChildNode | NestedDeclaration {
  const { tokens } = tree;
  const [first, open] = [tree.firstToken(index), tree.preludeEnd(index)];
  const from = tokens.skipTrivia(colon + 1, open);
  if (from === open || plain.type !== "rule") return plain;
  const nameEnd = tokens.trimTrivia(first, colon);
  const [value, raw] = [tokens.slice(from, tokens.trimTrivia(from, open)), tokens.slice(from, open)];
  const { before, ownSemicolon } = plain.raws;
  const raws = {
    before,
    between: tokens.slice(nameEnd, from),
    value: { value, raw },
    ...(ownSemicolon && { ownSemicolon }),
  };
  return {
    type: "decl",
    prop: tokens.slice(first, nameEnd),
    value,
    isNested: true,
    nodes: [],
    raws,
    source: plain.source,
  };
}
