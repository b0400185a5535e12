// `@media print .menu { top: 0 }`: a query and a selector that share one block.
import { fixOf } from "../../mend/fix.js";
import { at } from "../../mend/mistake.js";
import { isQueryKind } from "../../syntax/at-rules.js";
import { hasPlaceholder } from "../../syntax/placeholders.js";
import { readQueryList } from "../../syntax/queries/parser.js";
import { readSelectorList } from "../../syntax/selectors/parser.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { NodeKind, type SyntaxTree } from "../../syntax/tree.js";
import { quote } from "../../text/shorten.js";
import type { Finding } from "../finding.js";
import { isChecked, type Scope } from "./scope.js";

export function findRuleInQuery(tree: SyntaxTree, node: number, scope: Scope): Finding | undefined {
  const { tokens } = tree;
  if (!isChecked(scope) || !startsWithDeclaration(tree, node)) return undefined;
  const [keyword, open] = [tree.firstToken(node), tree.preludeEnd(node)];
  const kind = tokens.lowerName(keyword);
  if (!isQueryKind(kind)) return undefined;
  const selector = endOfQuery(tokens, keyword + 1, open);
  if (selector === open || hasPlaceholder(tokens, selector, open)) return undefined;
  // Inside a rule the declarations are in their place, and a stray word is more likely part of the query.
  if (scope.holds === "properties" && tokens.kind(selector) === TokenKind.Ident) return undefined;
  const parts = [
    ...(hasPlaceholder(tokens, keyword + 1, selector)
      ? []
      : readQueryList(tokens, keyword + 1, selector, kind).queries),
    ...readSelectorList(tokens, selector, open).selectors,
  ];
  if (parts.some(({ type }) => type === "invalid")) return undefined;
  const span = at(tokens, selector, tokens.trimTrivia(selector, open));
  const blockEnd = tokens.start(tree.endToken(node));
  const edits = [
    { start: span.start, end: span.start, text: "{ " },
    { start: blockEnd, end: blockEnd, text: " }" },
  ];
  return {
    rule: "missing-open-brace",
    ...span,
    message: `Missing "{" before ${quote(tokens.source.text.slice(span.start, span.end))}`,
    hint: `Browsers read the selector as part of the query, and apply nothing. Put the whole rule inside @${kind} … { }.`,
    fixes: [fixOf("Put braces round the rule", "guess", ...edits)],
  };
}

function startsWithDeclaration(tree: SyntaxTree, node: number): boolean {
  let child = node + 1;
  while (child < tree.next(node) && tree.kind(child) === NodeKind.Comment) child++;
  return child < tree.next(node) && tree.kind(child) === NodeKind.Declaration;
}

/** The first token after a condition or a name that does not go on with the query, or `to`. */
function endOfQuery(tokens: Tokens, from: number, to: number): number {
  let mayEnd = false;
  for (let token = tokens.skipTrivia(from, to); token < to; token = tokens.skipTrivia(tokens.after(token), to)) {
    const isJoint = /^(?:,|and|or|not|only)$/i.test(tokens.raw(token));
    const isCondition = tokens.kind(token) === TokenKind.OpenParen || tokens.kind(token) === TokenKind.Function;
    if (mayEnd && !isJoint && !isCondition) return token;
    mayEnd = !isJoint;
  }
  return to;
}
