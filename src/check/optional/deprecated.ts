// The rule `deprecated`.
import { fixOf, replacement } from "../../mend/fix.js";
import { at } from "../../mend/mistake.js";
import { isTrivia, TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { NodeKind, ROOT, type SyntaxTree } from "../../syntax/tree.js";
import { quote } from "../../text/shorten.js";
import { deprecations, type Successor } from "../../vocabulary/deprecations.js";
import { withoutPrefix } from "../../vocabulary/extensions.js";
import { partsOf } from "../../vocabulary/grammar/parts.js";
import { lookUp, vocabulary } from "../../vocabulary/vocabulary.js";
import type { Finding } from "../finding.js";
import { isComputedValue } from "../preprocessed/computed.js";
import { type Context, hasPluginVariable } from "../rules/context.js";
import { Fallbacks } from "../rules/fallbacks.js";
import { findCulprit } from "../rules/values/fit.js";
import { walkChecked } from "./walk.js";

/** The range of the value is trimmed. */
interface Declaration {
  node: number;
  name: string;
  from: number;
  to: number;
}

/** A finding, and the properties beside which it is none. */
type Suspect = [finding: Finding, standIns: string[]];

export function checkDeprecated(context: Context): void {
  const { tree } = context;
  const blocks = new Map<number, Fallbacks>();
  const isBeside = (node: number, parent: number, properties: string[]): boolean => {
    const block = blocks.get(parent) ?? new Fallbacks(tree, parent);
    blocks.set(parent, block);
    return properties.some((name) => block.named(name).some((other) => other !== node));
  };
  let oldBrowsersEnd = ROOT;
  walkChecked(tree, (node, scope, parent) => {
    if (isForOldBrowsers(tree, node)) oldBrowsersEnd = Math.max(oldBrowsersEnd, tree.next(node));
    // Under `@supports` the old form is for the browsers without the new one.
    if (context.faulty.has(node) || scope.isTested || node < oldBrowsersEnd) return;
    if (tree.kind(node) === NodeKind.AtRule) checkAtRule(context, node);
    if (tree.kind(node) !== NodeKind.Declaration || scope.holds === "descriptors" || scope.prefix !== undefined) return;
    const declaration = declarationAt(tree, node);
    const suspect = declaration && (findOldKeyword(context, declaration) ?? findOldProperty(context, declaration));
    if (suspect && !isBeside(node, parent, suspect[1])) context.report(suspect[0]);
  });
}

/** Such as `@media (-ms-high-contrast: active)`. The browsers that enter it have none of the successors. */
function isForOldBrowsers(tree: SyntaxTree, node: number): boolean {
  if (tree.kind(node) === NodeKind.Declaration || !tree.hasBlock(node)) return false;
  return /[(:]\s*-ms-/i.test(tree.tokens.slice(tree.firstToken(node), tree.preludeEnd(node)));
}

function checkAtRule({ tree, tokens, report }: Context, node: number): void {
  const keyword = tree.firstToken(node);
  const successor = lookUp(deprecations().atRules, withoutPrefix(tokens.lowerName(keyword)));
  // Less may have a variable of any name.
  if (successor === undefined || !tree.hasBlock(node) || tokens.kind(keyword + 1) === TokenKind.Colon) return;
  const hint = `No current browser reads it. Use ${successor}.`;
  report({ rule: "deprecated", ...at(tokens, keyword), message: `${quote(tokens.raw(keyword))} is deprecated`, hint });
}

function declarationAt(tree: SyntaxTree, node: number): Declaration | undefined {
  const { tokens } = tree;
  const first = tree.firstToken(node);
  if (tokens.kind(first) !== TokenKind.Ident || tree.nameEnd(node) > first + 1) return undefined;
  const from = tokens.skipTrivia(tree.colon(node) + 1, tree.valueEnd(node));
  return { node, name: tokens.lowerName(first), from, to: tokens.trimTrivia(from, tree.valueEnd(node)) };
}

function findOldProperty(context: Context, declaration: Declaration): Suspect | undefined {
  const { tree, tokens } = context;
  const successor = lookUp(deprecations().declarations, declaration.name);
  if (successor === undefined) return undefined;
  const { property, standIns } = successor;
  const first = tree.firstToken(declaration.node);
  const span = at(tokens, first);
  const isRenamed = takesValue(context, property, declaration);
  const finding: Finding = {
    rule: "deprecated",
    ...span,
    message: `${quote(tokens.raw(first))} is deprecated`,
    hint: `Use ${quote(property)}${isRenamed ? "" : ", which takes other values"}.`,
    fixes: isRenamed ? [replacement(span, property, "guess")] : undefined,
  };
  return [finding, standIns];
}

/** True for a value that has yet to be worked out. */
function takesValue(context: Context, name: string, { from, to }: Declaration): boolean {
  const { tokens } = context;
  const grammar = vocabulary().properties[name];
  if (grammar === null || hasPluginVariable(context, from, to) || isComputedValue(tokens, name, from, to)) return true;
  return findCulprit({ tokens, name, grammar, from, to }, "shipped") === undefined;
}

function findOldKeyword({ tree, tokens }: Context, { node, name, from, to }: Declaration): Suspect | undefined {
  for (let token = from; token < to; token = tokens.after(token)) {
    const successor = isWholeWord(tokens, token, from, to) && successorOf(name, tokens.lowerName(token));
    if (successor) return [oldKeyword(tokens, tree.firstToken(node), token, successor), successor.standIns];
  }
  return undefined;
}

/** One that touches something is part of a variable, or of a name that is built. */
function isWholeWord(tokens: Tokens, token: number, from: number, to: number): boolean {
  const isBorder = (other: number): boolean =>
    other < from || other === to || isTrivia(tokens.kind(other)) || tokens.kind(other) === TokenKind.Comma;
  return tokens.kind(token) === TokenKind.Ident && isBorder(token - 1) && isBorder(token + 1);
}

function oldKeyword(tokens: Tokens, name: number, word: number, { property, keyword = "" }: Successor): Finding {
  const isSameProperty = tokens.nameIs(name, property);
  const modern = quote(isSameProperty ? keyword : `${property}: ${keyword}`);
  const renaming = isSameProperty ? [] : [{ ...at(tokens, name), text: property }];
  return {
    rule: "deprecated",
    ...at(tokens, word),
    message: `The value ${quote(tokens.raw(word))} of ${quote(tokens.raw(name))} is deprecated`,
    hint: `Use ${modern}.`,
    fixes: [fixOf(`Change to ${modern}`, "guess", ...renaming, { ...at(tokens, word), text: keyword })],
  };
}

function successorOf(property: string, keyword: string): Successor | undefined {
  const { declarations, colors } = deprecations();
  const color = lookUp(colors, keyword);
  if (color === undefined) return lookUp(declarations, `${property}: ${keyword}`);
  // `menu` is a font too, and `background` a property to animate.
  const grammar = lookUp(vocabulary().properties, property);
  const takesColor = grammar && partsOf(grammar, "shipped").any.keywords.includes(color.toLowerCase());
  return takesColor ? { property, keyword: color, standIns: [property] } : undefined;
}
