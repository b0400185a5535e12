// Finds the literals of a script that hold CSS.
import type { Decorator, Node, Program, StringLiteral, TemplateLiteral } from "@babel/types";
import { lastAtOrBefore } from "../../source/by-offset.js";
import { Imports, nameOf, withoutWrapping } from "./imports.js";
import { BROWSER, type Library, type Usage, usageOf } from "./libraries.js";

export type LiteralNode = TemplateLiteral | StringLiteral;

export interface Found {
  node: LiteralNode;
  usage: Usage;
  /** Angular compiles it as the project's `angular.json` says, which may be as SCSS or Less. */
  mayBeCompiled?: boolean;
}

/** Only the nodes that hold one of these are looked into. */
const CLUES = /`|\bstyles\b/g;

export function findLiterals(program: Program, text: string): Found[] {
  const imports = new Imports(program);
  const clues = Array.from(text.matchAll(CLUES), ({ index }) => index);
  const holdsClue = ({ start, end }: Node): boolean =>
    clues[lastAtOrBefore(clues.length, (end ?? 0) - 1, (index) => clues[index])] >= (start ?? 0);
  const found: Found[] = [];
  const waiting: [Node, Library | undefined][] = [[program, undefined]];
  for (let next; (next = waiting.pop());) {
    const [node, outer] = next;
    const likely = isLitStyles(node) ? BROWSER : outer;
    if (node.type === "Decorator") found.push(...angularStylesOf(node, imports));
    if (node.type === "TaggedTemplateExpression") {
      const tag = imports.resolve(node.tag);
      const usage = tag && usageOf(tag, imports, likely);
      if (usage) found.push({ node: node.quasi, usage });
    }
    for (const child of childrenOf(node)) if (holdsClue(child)) waiting.push([child, likely]);
  }
  return found;
}

function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const value of Object.values(node) as unknown[]) {
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) children.push(item);
  }
  return children;
}

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "type" in value;
}

/** `static styles = …`, or its getter. */
function isLitStyles(node: Node): boolean {
  return (node.type === "ClassProperty" || node.type === "ClassMethod") && node.static && nameOf(node.key) === "styles";
}

/** The `styles` in `@Component({ … })`: one stylesheet, or a list of them. */
function angularStylesOf({ expression }: Decorator, imports: Imports): Found[] {
  if (expression.type !== "CallExpression" || imports.resolve(expression.callee)?.path.at(-1) !== "Component") {
    return [];
  }
  const options = expression.arguments.at(0);
  return (options?.type === "ObjectExpression" ? options.properties : [])
    .flatMap((each) =>
      each.type === "ObjectProperty" && nameOf(each.key) === "styles" ? withoutWrapping(each.value) : [],
    )
    .flatMap((value): (Node | null)[] => (value.type === "ArrayExpression" ? value.elements : [value]))
    .filter(isLiteral)
    .map((node) => ({ node, usage: { ...BROWSER, topLevel: "rules" }, mayBeCompiled: true }));
}

export function isLiteral(node: Node | null): node is LiteralNode {
  return node?.type === "TemplateLiteral" || node?.type === "StringLiteral";
}
