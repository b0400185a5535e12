// The strings and templates that a hole may put into its own, as in `${(p) => p.flat && "border: 0;"}`.
import type { Node } from "@babel/types";
import { isLiteral, type LiteralNode } from "./finder.js";
import { withoutWrapping } from "./imports.js";

/** What is passed to a function, or joined to more, may become anything, and is not among them. */
export function literalsGivenBy(expression: Node): LiteralNode[] {
  const literals: LiteralNode[] = [];
  const waiting = [expression];
  for (let next; (next = waiting.pop());) {
    const node = withoutWrapping(next);
    if (isLiteral(node)) literals.push(node);
    for (const branch of branchesOf(node)) if (branch) waiting.push(branch);
  }
  return literals;
}

function branchesOf(node: Node): (Node | null | undefined)[] {
  switch (node.type) {
    case "ArrowFunctionExpression":
    case "FunctionExpression":
      return [node.body];
    case "BlockStatement":
      return node.body;
    case "ConditionalExpression":
    case "IfStatement":
      return [node.consequent, node.alternate];
    case "LogicalExpression":
      return node.operator === "&&" ? [node.right] : [node.left, node.right];
    case "SwitchStatement":
      return node.cases.flatMap(({ consequent }) => consequent);
    // A helper such as `media.phone`, which most often hands its template to `css`.
    case "TaggedTemplateExpression":
      return [node.quasi];
    case "ReturnStatement":
      return [node.argument];
    default:
      return [];
  }
}
