// Where the names in a script come from.
import type { Node, Program, VariableDeclarator } from "@babel/types";

/** A name as its module knows it, whatever the script calls it: `styled.div` may be `default.div` of a package. */
export interface Reference {
  /** Undefined for a name that the script does not import. */
  module: string | undefined;
  /** The name, its members, and `()` for each call. */
  path: string[];
  /** What the script calls it. */
  local?: string;
}

const CALL = "()";

export class Imports {
  readonly modules = new Set<string>();
  private readonly names = new Map<string, Reference>();

  constructor({ body }: Program) {
    for (const statement of body) {
      const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
      if (declaration?.type === "VariableDeclaration") declaration.declarations.forEach((each) => this.declare(each));
      if (declaration?.type !== "ImportDeclaration") continue;
      const module = declaration.source.value;
      this.modules.add(module);
      for (const specifier of declaration.specifiers) {
        const name = specifier.type === "ImportSpecifier" ? (nameOf(specifier.imported) ?? "") : "default";
        this.names.set(specifier.local.name, {
          module,
          path: specifier.type === "ImportNamespaceSpecifier" ? [] : [name],
        });
      }
    }
  }

  /** Undefined for an expression that does not start with a name. */
  resolve(expression: Node): Reference | undefined {
    const members: string[] = [];
    for (let node = withoutWrapping(expression); ;) {
      const module = requiredBy(node);
      if (module !== undefined) return { module, path: members.reverse() };
      if (node.type === "Identifier") {
        const known = this.names.get(node.name) ?? { module: undefined, path: [node.name] };
        return { module: known.module, path: [...known.path, ...members.reverse()], local: node.name };
      }
      if (node.type === "MemberExpression") members.push((!node.computed && nameOf(node.property)) || "");
      else if (node.type === "CallExpression") members.push(CALL);
      else return undefined;
      node = withoutWrapping(node.type === "MemberExpression" ? node.object : node.callee);
    }
  }

  /** What `require` gives, and another name for a tag, as in `const css = String.raw`. */
  private declare({ id, init }: VariableDeclarator): void {
    const value = init ? this.resolve(init) : undefined;
    if (value === undefined || value.path.includes(CALL)) return;
    if (value.module === undefined && value.path.join(".") !== "String.raw") return;
    if (value.module !== undefined) this.modules.add(value.module);
    if (id.type === "Identifier") this.names.set(id.name, value);
    for (const property of id.type === "ObjectPattern" ? id.properties : []) {
      if (property.type !== "ObjectProperty" || property.value.type !== "Identifier") continue;
      this.names.set(property.value.name, { ...value, path: [...value.path, nameOf(property.key) ?? ""] });
    }
  }
}

export function nameOf(node: Node): string | undefined {
  return node.type === "Identifier" ? node.name : node.type === "StringLiteral" ? node.value : undefined;
}

/** Without its types, and without the `(0, …)` that compilers put round an imported function. */
export function withoutWrapping(node: Node): Node {
  for (;;) {
    if (node.type === "SequenceExpression") node = node.expressions[node.expressions.length - 1];
    else if ("expression" in node && /^(?:TS|TypeCast)/.test(node.type)) node = node.expression as Node;
    else return node;
  }
}

/** The `a` of `require("a")`, and of a compiler's `_interopRequireDefault(require("a"))`. */
function requiredBy(node: Node): string | undefined {
  if (node.type !== "CallExpression" || node.arguments.length === 0) return undefined;
  const [callee, [first]] = [nameOf(node.callee) ?? "", node.arguments];
  if (callee === "require") return first.type === "StringLiteral" ? first.value : undefined;
  return /^_+(?:interop|import|toESM)/.test(callee) ? requiredBy(first) : undefined;
}
