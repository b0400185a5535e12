import { at } from "../../mend/mistake.js";
import { Char } from "../../source/char.js";
import { hasPlaceholder } from "../../syntax/placeholders.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { SyntaxTree } from "../../syntax/tree.js";
import { quote } from "../../text/shorten.js";
import { hasKnownPrefix, isVendorName, PLUGIN_PROPERTIES } from "../../vocabulary/extensions.js";
import { lookUp, vocabulary } from "../../vocabulary/vocabulary.js";
import type { Finding } from "../finding.js";
import { respelling } from "../fix/advice.js";
import { isComputedValue, valueEndAsCompiled } from "../preprocessed/computed.js";
import { findBadFlag } from "../preprocessed/flags.js";
import { findUninterpolated } from "../preprocessed/uninterpolated.js";
import { type Context, hasPluginVariable } from "./context.js";
import type { Fallbacks } from "./fallbacks.js";
import { findNameHack, findValueHack } from "./legacy-hacks.js";
import { suggestProperty } from "./property-hints.js";
import { type DescribedRule, isChecked, type Scope } from "./scope.js";
import { isToolsProperty } from "./tool-prefixes.js";
import { findBadImportant, findUnknownUnit, findUnspacedOperator, findUnsubstitutedVariable } from "./values/syntax.js";
import { findValueMistake } from "./values/values.js";

/** A declaration whose name is the one token `first`. The range of its value is trimmed. */
interface Parts {
  first: number;
  /** What Sass's `font: { … }` puts before the name. */
  prefix: string;
  /** The whole name, as it was typed and in lower case. */
  typed: string;
  name: string;
  from: number;
  to: number;
}

export function checkDeclaration(context: Context, node: number, scope: Scope, fallbacks: Fallbacks): void {
  const { tree, tokens } = context;
  const first = tree.firstToken(node);
  if (!isChecked(scope)) return;
  if (scope.holds === "keyframe" && tree.isImportant(node)) {
    const span = at(tokens, tree.valueEnd(node), tree.contentEnd(node));
    return context.report({
      rule: "invalid-important",
      ...span,
      message: '"!important" is not allowed in a keyframe',
      hint: "Browsers drop the declaration. Remove it.",
    });
  }
  const text = tokens.slice(first, tree.contentEnd(node));
  const clean = scope.atRule === undefined ? context.clean : undefined;
  if (clean?.has(text)) return;
  const finding = judge(context, node, scope);
  if (finding === undefined) clean?.add(text);
  else if (!isMeant(finding, tree, node, scope, fallbacks)) context.report(finding);
}

/** Whether what stands around a declaration shows that its author knows that browsers drop it. */
function isMeant({ rule }: Finding, tree: SyntaxTree, node: number, scope: Scope, fallbacks: Fallbacks): boolean {
  if (rule === "unknown-property") return isToolsProperty(tree, node, fallbacks.block);
  return rule === "unimplemented" && (scope.isTested || fallbacks.isRepeated(node) || fallbacks.hasTwin(node));
}

function judge(context: Context, node: number, scope: Scope): Finding | undefined {
  const { tree, tokens } = context;
  const first = tree.firstToken(node);
  const syntax = syntaxOf(tokens);
  const nameEnd = syntax.propertyEnd(tokens, first, tree.nameEnd(node));
  const from = tokens.skipTrivia(tree.colon(node) + 1, tree.valueEnd(node));
  const to = tokens.trimTrivia(from, tree.valueEnd(node));
  if (tree.isCustomProperty(node)) {
    const uninterpolated = syntax.copiesCustomProperties ? findUninterpolated(tree, from, to) : undefined;
    if (uninterpolated || hasPluginVariable(context, from, to)) return uninterpolated;
    return findBadImportant(tokens, from, to) ?? findUnspacedOperator(tokens, from, to);
  }
  const typed = tokens.slice(first, nameEnd);
  const nameSpan = at(tokens, first, nameEnd);
  if (syntax.isVariable(tokens, first)) {
    return syntax.flags && findBadFlag(tokens, from, to, syntax.flags);
  }
  if (hasPlaceholder(tokens, first, nameEnd)) return undefined;
  const hack = findNameHack(tokens, first, nameEnd);
  if (hack) return hack;
  if (syntax.namesMayStartWithDigit && /^\d[\w-]*$/.test(typed)) return undefined;
  if (nameEnd > first + 1 || tokens.kind(first) !== TokenKind.Ident) {
    return {
      rule: "invalid-statement",
      ...nameSpan,
      message: `Invalid property name ${quote(typed)}`,
      hint: "Browsers drop the declaration.",
    };
  }
  const prefix = scope.prefix ?? "";
  const name = prefix.toLowerCase() + tokens.lowerName(first);
  if (from === to) {
    return {
      rule: "missing-value",
      ...nameSpan,
      message: `Missing value for ${quote(typed)}`,
      hint: "Browsers drop the declaration.",
    };
  }
  const mistake = hasPlaceholder(tokens, from, to)
    ? undefined
    : (findValueHack(tokens, name, from, to) ?? findBadImportant(tokens, from, to));
  if (mistake || PLUGIN_PROPERTIES.has(name) || syntax.properties.includes(name)) return mistake;
  const parts: Parts = { first, prefix, typed: prefix + typed, name, from, to: valueEndAsCompiled(tokens, from, to) };
  if (scope.atRule && (scope.holds === "descriptors" || lookUp(scope.atRule.descriptors, name) !== undefined)) {
    return judgeDescriptor(context, parts, scope.atRule);
  }
  const finding = judgeProperty(context, parts);
  // Less's `font+_: 12px` holds a mere part of its value.
  if (finding?.rule === "invalid-value" && tokens.raw(tree.nameEnd(node) - 1) === "_") return undefined;
  return finding && scope.isReusable ? unlessDescriptor(finding, context, parts) : finding;
}

/** A mixin may be included in any at-rule. The finding stays unless one of those has a descriptor that fits. */
function unlessDescriptor(finding: Finding, context: Context, parts: Parts): Finding | undefined {
  const findings = Object.entries(vocabulary().atRules)
    .filter(([, descriptors]) => lookUp(descriptors, parts.name) !== undefined)
    .map(([name, descriptors]) => judgeDescriptor(context, parts, { name, descriptors }));
  if (findings.includes(undefined)) return undefined;
  return finding.rule === "unknown-property" ? (findings.at(0) ?? finding) : finding;
}

function judgeProperty(
  context: Context,
  { first: property, prefix, typed, name, from, to }: Parts,
): Finding | undefined {
  const { tokens } = context;
  const { properties, drafts } = vocabulary();
  const grammar = lookUp(properties, name);
  if (grammar === undefined && hasKnownPrefix(name)) {
    return name.startsWith("-webkit-") &&
      !hasPluginVariable(context, from, to) &&
      !isComputedValue(tokens, name, from, to)
      ? findUnknownUnit(tokens, from, to)
      : undefined;
  }
  if (grammar === undefined) {
    const advice = suggestProperty({ tokens, name: typed, from, to }, at(tokens, property));
    return {
      rule: "unknown-property",
      ...at(tokens, property),
      message: `Unknown property ${quote(typed)}`,
      ...advice,
      ...(prefix !== "" && { fixes: undefined }),
    };
  }
  const mistake = findValueMistake(context, typed, grammar, from, to);
  const twin = lookUp(drafts.properties, name);
  if (twin === undefined || (mistake && mistake.rule !== "unimplemented")) return mistake;
  return {
    rule: "unimplemented",
    ...at(tokens, property),
    message: `Only a draft has the property ${quote(typed)}`,
    hint: `No current browser keeps it.${twin === null ? "" : ` Add "${twin}".`}`,
  };
}

function judgeDescriptor(context: Context, parts: Parts, atRule: DescribedRule): Finding | undefined {
  const { tokens } = context;
  const { first: descriptor, prefix, typed, name, from, to } = parts;
  const grammar = lookUp(atRule.descriptors, name);
  if (isVendorName(name) || (name === "unicode-range" && tokens.firstCode(from + 1) === Char.Plus)) return undefined;
  if (grammar === undefined) {
    const message = `Unknown descriptor ${quote(typed)} in @${atRule.name}`;
    return {
      rule: "unknown-descriptor",
      ...at(tokens, descriptor),
      message,
      ...respelling(at(tokens, descriptor), typed, Object.keys(atRule.descriptors)),
      ...(prefix !== "" && { fixes: undefined }),
    };
  }
  const substitutes = atRule.name === "function" || atRule.name === "page";
  return (
    (substitutes ? undefined : findUnsubstitutedVariable(tokens, from, to, `@${atRule.name}`)) ??
    findValueMistake(context, typed, grammar, from, to)
  );
}
