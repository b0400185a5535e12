import { syntaxOf } from "../../syntax/syntaxes.js";
import { NodeKind, type SyntaxTree } from "../../syntax/tree.js";
import { isPropertyGroup, scopeOf } from "../rules/block-scopes.js";
import type { Scope } from "../rules/scope.js";

/** Whether a statement's head is selectors and no more: not a mixin's, a guard, `:export` or Sass's `font: {`. */
export function isStyleRule(tree: SyntaxTree, node: number, scope: Scope): boolean {
  if (tree.kind(node) !== NodeKind.Rule || isPropertyGroup(tree, node, scope)) return false;
  const { tokens } = tree;
  const syntax = syntaxOf(tokens);
  const [from, to] = [tree.firstToken(node), tree.preludeEnd(node)];
  for (let token = from; token < to; token = tokens.after(token)) {
    if (syntax.opensArguments(tokens, token)) return false;
  }
  return syntax.findGuard(tokens, from, to) === to && scopeOf(tree, node, scope).holds !== "data";
}
