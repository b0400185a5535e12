// An esbuild plugin that replaces calls of one-line accessors, such as `tokens.kind(token)`, by their bodies.
//
// Most runs end before V8's optimiser has inlined them, and until then a call costs more than the work
// that it names. So the source keeps the names, and the bundle gets the array reads.
import { resolve } from "node:path";
import ts from "typescript";

/** Each function or method of these files that is a single `return` is inlined, where that is safe. */
const ACCESSOR_FILES =
  /src\/(?:source\/char|syntax\/(?:token-kind|tokens|tree|characters)|format\/layout\/(?:marks|layout))\.ts$/;

export function inlineAccessors() {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve("."));
  const program = ts.createProgram(fileNames, options);
  const inliner = new Inliner(program.getTypeChecker());
  return {
    name: "inline-accessors",
    setup(bundler) {
      bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
        contents: inliner.rewrite(program.getSourceFile(path.replaceAll("\\", "/"))),
        loader: "ts",
      }));
    },
  };
}

class NotInlinable extends Error {}

class Inliner {
  constructor(checker) {
    this.checker = checker;
  }

  /** The text of a node with calls inlined. Inside a body, `site` has the text of each parameter and of `this`. */
  rewrite(node, site) {
    const replacement = ts.isCallExpression(node) ? this.inline(node, site) : undefined;
    const text = replacement ?? (site && this.translate(node, site));
    if (text !== undefined) return text;
    const { text: whole } = node.getSourceFile();
    let result = "";
    let copied = node.getStart();
    node.forEachChild((child) => {
      result += whole.slice(copied, child.getStart()) + this.rewrite(child, site);
      copied = child.end;
    });
    return result + whole.slice(copied, node.end);
  }

  /** What a name in a body is called where the body is put. */
  translate(node, site) {
    if (node.kind === ts.SyntaxKind.ThisKeyword) return site.receiver;
    if (ts.isPropertyAccessExpression(node)) {
      return this.checker.getConstantValue(node)?.toString() ?? this.constantOf(node);
    }
    if (!ts.isIdentifier(node) || node.parent.name === node) return undefined;
    if (site.values.has(node.text)) return site.values.get(node.text);
    const isGlobal = this.checker.getSymbolAtLocation(node)?.valueDeclaration?.getSourceFile().isDeclarationFile;
    if (!isGlobal && site.file !== node.getSourceFile()) throw new NotInlinable();
    return node.text;
  }

  constantOf(access) {
    const member = this.checker.getSymbolAtLocation(access)?.valueDeclaration;
    return member && ts.isEnumMember(member) ? String(this.checker.getConstantValue(member)) : undefined;
  }

  inline(call, site) {
    const accessor = this.accessorOf(call);
    const receiver = ts.isPropertyAccessExpression(call.expression) ? call.expression.expression : undefined;
    if (
      accessor === undefined ||
      call.arguments.length !== accessor.parameters.length ||
      (receiver && !this.isCheap(receiver))
    ) {
      return undefined;
    }
    const body = accessor.body.statements[0].expression;
    // An argument may be evaluated twice, or never, only if that costs and changes nothing.
    const isSafe = (argument, index) =>
      this.isCheap(argument) || (this.isPure(argument) && usesOf(accessor.parameters[index], body) === 1);
    if (!call.arguments.every(isSafe)) return undefined;
    const values = new Map(
      accessor.parameters.map(({ name }, index) => [name.text, `(${this.rewrite(call.arguments[index], site)})`]),
    );
    try {
      return `(${this.rewrite(body, { values, receiver: receiver && this.rewrite(receiver, site), file: site?.file ?? call.getSourceFile() })})`;
    } catch (error) {
      if (error instanceof NotInlinable) return undefined;
      throw error;
    }
  }

  accessorOf(call) {
    if (ts.isOptionalChain(call)) return undefined;
    const declaration = this.checker.getResolvedSignature(call)?.declaration;
    if (!declaration || !(ts.isFunctionDeclaration(declaration) || ts.isMethodDeclaration(declaration))) {
      return undefined;
    }
    const statements = declaration.body?.statements ?? [];
    const isOneReturn =
      statements.length === 1 && ts.isReturnStatement(statements[0]) && !statements[0].getText().includes("=>");
    return isOneReturn && ACCESSOR_FILES.test(declaration.getSourceFile().fileName) ? declaration : undefined;
  }

  isCheap(node) {
    if (ts.isPropertyAccessExpression(node)) return this.isCheap(node.expression);
    if (ts.isBinaryExpression(node)) {
      return /^[+-]$/.test(node.operatorToken.getText()) && this.isCheap(node.left) && this.isCheap(node.right);
    }
    return ts.isIdentifier(node) || ts.isNumericLiteral(node) || node.kind === ts.SyntaxKind.ThisKeyword;
  }

  isPure(node) {
    if (ts.isElementAccessExpression(node)) {
      return this.isCheap(node.expression) && this.isCheap(node.argumentExpression);
    }
    const isRead =
      ts.isCallExpression(node) && this.accessorOf(node) && !/\w\(/.test(this.accessorOf(node).body.getText());
    return this.isCheap(node) || (isRead && node.arguments.every((argument) => this.isPure(argument)));
  }
}

function usesOf(parameter, node) {
  let count = ts.isIdentifier(node) && node.text === parameter.name.text ? 1 : 0;
  node.forEachChild((child) => void (count += usesOf(parameter, child)));
  return count;
}
