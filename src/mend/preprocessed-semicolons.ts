// Missing semicolons in SCSS and Less, whose values and preludes may hold nearly anything. Only layout can tell.
import { Char } from "../source/char.js";
import { CONTROLS } from "../syntax/scss/controls.js";
import type { Syntax } from "../syntax/syntax.js";
import { syntaxOf } from "../syntax/syntaxes.js";
import { TokenKind } from "../syntax/token-kind.js";
import type { Tokens } from "../syntax/tokens.js";
import { NodeKind, type SyntaxTree } from "../syntax/tree.js";
import { indentAt, laterLineStarts, looksLikeDeclaration } from "./layout-clues.js";

/** These go on over several lines, before a block. */
const ALWAYS_HAS_BLOCK = new RegExp(
  `^@(?:media|supports|container|${CONTROLS.join("|")}|mixin|function|at-root|[\\w-]*keyframes)$`,
);

/** The first tokens of the statements that this one has run into: each starts a line, no further in than it. */
export function statementsOnLaterLines(tree: SyntaxTree, node: number, syntax: Syntax): number[] {
  const { tokens } = tree;
  const first = tree.firstToken(node);
  const kind = tree.kind(node);
  const isDeclared = looksLikeDeclaration(tokens, first) || syntax.isVariable(tokens, first);
  if (kind === NodeKind.Rule && !isDeclared && !startsWithCall(tokens, first)) return [];
  if (kind === NodeKind.AtRule && ALWAYS_HAS_BLOCK.test(tokens.raw(first))) return [];
  const end = tree.hasBlock(node) ? tree.preludeEnd(node) : tree.contentEnd(node);
  const starts = laterLineStarts(tokens, first, end).filter(
    (token) =>
      !awaitsMore(tokens, token) &&
      indentAt(tokens, token) <= indentAt(tokens, first) &&
      startsStatement(tokens, token, tree.hasBlock(node), syntax),
  );
  // What follows the start of a selector is the rest of that.
  const selector = starts.findIndex(
    (token) =>
      tree.hasBlock(node) &&
      !looksLikeDeclaration(tokens, token) &&
      tokens.kind(token) !== TokenKind.AtKeyword &&
      !startsWithCall(tokens, token),
  );
  return selector < 0 ? starts : starts.slice(0, selector + 1);
}

/** Less's `.mixin()`, with nothing after it on its line. */
function startsWithCall(tokens: Tokens, first: number): boolean {
  if (!tokens.isDelim(first, Char.Dot) || tokens.kind(first + 1) !== TokenKind.Function) return false;
  if (!syntaxOf(tokens).opensArguments(tokens, first + 1)) return false;
  const end = tokens.after(first + 1);
  return tokens.lineBreaks(end, tokens.skipTrivia(end, tokens.count)) > 0;
}

/** The line before ends in an operator, or in the colon before a value. */
function awaitsMore(tokens: Tokens, token: number): boolean {
  const last = tokens.trimTrivia(0, token) - 1;
  return (
    tokens.kind(last) === TokenKind.Colon ||
    tokens.kind(last) === TokenKind.Delim ||
    /^(?:and|or|not|with|using|when)$/.test(tokens.raw(last))
  );
}

function startsStatement(tokens: Tokens, token: number, hasBlock: boolean, syntax: Syntax): boolean {
  if (looksLikeDeclaration(tokens, token)) return true;
  if (tokens.kind(token) === TokenKind.AtKeyword) {
    return !syntax.isPartOfVariable(tokens, token) || hasBlock || syntax.ownsAtRule(tokens, token);
  }
  if (hasBlock) return !/^(?:with|using|when|and|\()/.test(tokens.raw(token));
  return tokens.kind(token) === TokenKind.Delim && syntax.isCall(tokens, token, tokens.count);
}
