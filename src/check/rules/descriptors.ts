// What the descriptors of one at-rule must say together.
import { at } from "../../mend/mistake.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { NodeKind, type SyntaxTree } from "../../syntax/tree.js";
import { quote } from "../../text/shorten.js";
import { didYouMean } from "../../text/suggest.js";
import { grammarOfSyntax, SYNTAX_TYPES } from "../../vocabulary/grammar/registered.js";
import { REQUIRED_DESCRIPTORS } from "../../vocabulary/preludes.js";
import { dependsOnElement } from "../../vocabulary/units.js";
import { type Grammar, lookUp } from "../../vocabulary/vocabulary.js";
import type { Finding } from "../finding.js";
import { type Context, hasPluginVariable } from "./context.js";
import { findCulprit } from "./values/fit.js";

const IGNORED = "Browsers ignore the whole rule.";

/** For an at-rule in which nothing else was found: a misspelt descriptor is not also a missing one. */
export function findIncompleteRule(context: Context, node: number): Finding | undefined {
  const { tree, tokens } = context;
  const name = tokens.lowerName(tree.firstToken(node));
  const required = lookUp(REQUIRED_DESCRIPTORS, name);
  if (required === undefined || hasPluginVariable(context, tree.preludeEnd(node) + 1, tree.endToken(node))) {
    return undefined;
  }
  const isGroup = (child: number): boolean =>
    tree.kind(child) === NodeKind.Rule &&
    syntaxOf(tokens).groupColon(tokens, tree.firstToken(child), tree.preludeEnd(child)) !== undefined;
  const declarations = new Map<string, number>();
  for (let child = node + 1; child < tree.next(node); child = tree.next(child)) {
    // A mixin's call, or Sass's `font: { … }`, may bring any of them.
    if (tree.kind(child) === NodeKind.Call || isGroup(child)) return undefined;
    if (tree.kind(child) === NodeKind.Declaration) declarations.set(tokens.lowerName(tree.firstToken(child)), child);
  }
  const lacks = (descriptor: string): Finding => ({
    rule: "missing-descriptor",
    ...at(tokens, tree.firstToken(node)),
    message: `Missing "${descriptor}" in @${name}`,
    hint: IGNORED,
  });
  const missing = required.find((descriptor) => !declarations.has(descriptor));
  if (missing !== undefined) return lacks(missing);
  const syntax = declarations.get("syntax");
  if (syntax === undefined) return undefined;
  const [string] = valueOf(tree, syntax);
  if (tokens.kind(string) !== TokenKind.String || tokens.value(string).trim() === "*") return undefined;
  const grammar = grammarOfSyntax(tokens.value(string));
  if (grammar === undefined) return invalidSyntax(tokens, string);
  const initial = declarations.get("initial-value");
  return initial === undefined
    ? lacks("initial-value")
    : findBadInitialValue(tree, initial, grammar, tokens.raw(string));
}

function valueOf(tree: SyntaxTree, declaration: number): [from: number, to: number] {
  const from = tree.tokens.skipTrivia(tree.colon(declaration) + 1, tree.valueEnd(declaration));
  return [from, tree.tokens.trimTrivia(from, tree.valueEnd(declaration))];
}

function invalidSyntax(tokens: Tokens, string: number): Finding {
  const typed = tokens.value(string);
  const type = /<([^<>]*)>/.exec(typed)?.[1] ?? "";
  const suggestion = didYouMean(
    type,
    SYNTAX_TYPES,
    (known) => grammarOfSyntax(typed.replace(type, known)) !== undefined,
  );
  return {
    rule: "invalid-value",
    ...at(tokens, string),
    message: `Invalid syntax ${quote(typed)} in @property`,
    hint: `${IGNORED} ${suggestion ?? 'Write "*", or types and keywords such as "<length> | auto".'}`,
  };
}

/** https://drafts.css-houdini.org/css-properties-values-api-1/#initial-value-descriptor */
function findBadInitialValue(
  tree: SyntaxTree,
  declaration: number,
  grammar: Grammar,
  syntax: string,
): Finding | undefined {
  const { tokens } = tree;
  const [from, to] = valueOf(tree, declaration);
  const finding = (problem: string): Finding => ({
    rule: "invalid-value",
    ...at(tokens, from, to),
    message: `The initial value ${quote(tokens.slice(from, to))} ${problem}`,
    hint: IGNORED,
  });
  if (findCulprit({ tokens, name: "initial-value", grammar, from, to }, "drafted") !== undefined) {
    return finding(`does not fit the syntax ${quote(syntax.slice(1, -1))}`);
  }
  for (let token = from; token < to; token++) {
    if (tokens.kind(token) === TokenKind.Dimension && dependsOnElement(tokens.unit(token))) {
      return finding("depends on a font or a container");
    }
  }
  return undefined;
}
