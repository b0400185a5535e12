import type { SyntaxTree } from "../syntax/tree.js";
import { remember } from "../text/remember.js";

/** For a survey of the whole stylesheet that few statements need. It is made when the first of them asks. */
export function oncePerTree<Result>(survey: (tree: SyntaxTree) => Result): (tree: SyntaxTree) => Result {
  const results = new WeakMap<SyntaxTree, Result>();
  return (tree) => remember(results, tree, () => survey(tree));
}
