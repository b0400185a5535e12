import { CONTROLS } from "../../syntax/scss/controls.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { TokenKind } from "../../syntax/token-kind.js";
import { NodeKind, type SyntaxTree } from "../../syntax/tree.js";
import type { Scope } from "../rules/scope.js";
import { isReadAsMap, looksLikeMap } from "./maps.js";

/** The scope of a block that only SCSS or Less has: a mixin, a branch or a loop, or a group of properties. */
export function preprocessorScope(tree: SyntaxTree, node: number, outer: Scope): Scope | undefined {
  const { tokens } = tree;
  const [first, open] = [tree.firstToken(node), tree.preludeEnd(node)];
  const syntax = syntaxOf(tokens);
  if (!syntax.rebuildsRules) return undefined;
  if (isReadAsMap(tree, node)) return { ...outer, holds: "data" };
  const reusable: Scope = { ...outer, holds: "properties", isNested: true, atRule: undefined, isReusable: true };
  const mixin = (): Scope => (looksLikeMap(tree, node) ? { ...outer, holds: "data" } : reusable);
  if (tree.kind(node) === NodeKind.AtRule) {
    if (!syntax.ownsAtRule(tokens, first)) return undefined;
    if (tokens.raw(first) === "@mixin") return mixin();
    return outer.holds !== "rules" && CONTROLS.includes(tokens.value(first)) ? outer : reusable;
  }
  const colon = syntax.groupColon(tokens, first, open);
  if (colon !== undefined) {
    const isWrittenOut = tokens.trimTrivia(first, colon) === first + 1 && tokens.kind(first) === TokenKind.Ident;
    return isWrittenOut
      ? { ...outer, prefix: `${outer.prefix ?? ""}${tokens.raw(first)}-` }
      : { ...outer, holds: "data" };
  }
  const last = tokens.trimTrivia(first, syntax.findGuard(tokens, first, open)) - 1;
  const isMixin = tokens.kind(last) === TokenKind.CloseParen && syntax.opensArguments(tokens, tokens.partner(last));
  return isMixin ? mixin() : undefined;
}
