import { ROOT, type SyntaxTree } from "../../syntax/tree.js";
import { scopeOf, topLevelOf } from "../rules/block-scopes.js";
import { isChecked, type Scope } from "../rules/scope.js";

type Visitor = (node: number, scope: Scope, parent: number) => void;

/** Visits in order each statement that stands where the names are those of CSS, with the scope that it stands in. */
export function walkChecked(tree: SyntaxTree, visit: Visitor, parent = ROOT, scope = topLevelOf(tree)): void {
  for (let node = parent + 1; node < tree.next(parent); node = tree.next(node)) {
    if (isChecked(scope)) visit(node, scope, parent);
    if (tree.next(node) > node + 1) walkChecked(tree, visit, node, scopeOf(tree, node, scope));
  }
}
