import { at } from "../../mend/mistake.js";
import { Char } from "../../source/char.js";
import { hasPlaceholder } from "../../syntax/placeholders.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { TokenKind } from "../../syntax/token-kind.js";
import { quote } from "../../text/shorten.js";
import { hasKnownPrefix, isVendorName, PLUGIN_PROPERTIES } from "../../vocabulary/extensions.js";
import { lookUp, vocabulary } from "../../vocabulary/vocabulary.js";
import type { Finding } from "../finding.js";
import { respelling } from "../fix/advice.js";
import { isComputedValue } from "../preprocessed/computed.js";
import { findBadFlag } from "../preprocessed/flags.js";
import { type Context, hasPluginVariable } from "./context.js";
import type { Fallbacks } from "./fallbacks.js";
import { suggestProperty } from "./property-hints.js";
import { type DescribedRule, isChecked, type Scope } from "./scope.js";
import {
  findBadImportant,
  findUnknownUnit,
  findUnspacedOperator,
  findUnsubstitutedVariable,
  findValueHack,
  legacyHack,
} from "./values/syntax.js";
import { findValueMistake } from "./values/values.js";

const HACK_PREFIX = /^[*_#+/][a-z-]+$/i;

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
  else if (
    finding.rule !== "unimplemented" ||
    !(scope.isTested || fallbacks.isRepeated(node) || fallbacks.hasTwin(node))
  ) {
    context.report(finding);
  }
}

function judge(context: Context, node: number, scope: Scope): Finding | undefined {
  const { tree, tokens } = context;
  const first = tree.firstToken(node);
  const syntax = syntaxOf(tokens);
  const nameEnd = syntax.propertyEnd(tokens, first, tree.nameEnd(node));
  const from = tokens.skipTrivia(tree.colon(node) + 1, tree.valueEnd(node));
  const to = tokens.trimTrivia(from, tree.valueEnd(node));
  if (tree.isCustomProperty(node)) {
    return hasPluginVariable(context, from, to)
      ? undefined
      : (findBadImportant(tokens, from, to) ?? findUnspacedOperator(tokens, from, to));
  }
  const typed = tokens.slice(first, nameEnd);
  const nameSpan = at(tokens, first, nameEnd);
  if (syntax.isVariable(tokens, first)) {
    return syntax.flags && findBadFlag(tokens, from, to, syntax.flags);
  }
  if (hasPlaceholder(tokens, first, nameEnd)) return undefined;
  if (HACK_PREFIX.test(typed) && (typed.startsWith("*") || isKnown(typed.slice(1).toLowerCase()))) {
    return legacyHack(nameSpan, `The "${typed[0]}" before ${quote(typed.slice(1))}`);
  }
  if (nameEnd > first + 1 || tokens.kind(first) !== TokenKind.Ident) {
    return {
      rule: "invalid-statement",
      ...nameSpan,
      message: `Invalid property name ${quote(typed)}`,
      hint: "Browsers drop the declaration.",
    };
  }
  const name = tokens.lowerName(first);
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
    : (findValueHack(tokens, from, to) ?? findBadImportant(tokens, from, to));
  if (mistake || PLUGIN_PROPERTIES.has(name)) return mistake;
  if (scope.isReusable && isDescriptor(name)) return undefined;
  return scope.atRule && (scope.holds === "descriptors" || lookUp(scope.atRule.descriptors, name) !== undefined)
    ? judgeDescriptor(context, first, from, to, scope.atRule)
    : judgeProperty(context, first, from, to, scope.prefix ?? "");
}

function isDescriptor(name: string): boolean {
  const { atRules, properties } = vocabulary();
  return (
    lookUp(properties, name) === undefined &&
    Object.values(atRules).some((descriptors) => lookUp(descriptors, name) !== undefined)
  );
}

function isKnown(name: string): boolean {
  return isVendorName(name) || lookUp(vocabulary().properties, name) !== undefined;
}

function judgeProperty(
  context: Context,
  property: number,
  from: number,
  to: number,
  prefix: string,
): Finding | undefined {
  const { tokens } = context;
  const { properties, drafts } = vocabulary();
  const [typed, name] = [prefix + tokens.raw(property), prefix.toLowerCase() + tokens.lowerName(property)];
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

function judgeDescriptor(
  context: Context,
  descriptor: number,
  from: number,
  to: number,
  atRule: DescribedRule,
): Finding | undefined {
  const { tokens } = context;
  const [typed, name] = [tokens.raw(descriptor), tokens.lowerName(descriptor)];
  const grammar = lookUp(atRule.descriptors, name);
  if (isVendorName(name) || (name === "unicode-range" && tokens.firstCode(from + 1) === Char.Plus)) return undefined;
  if (grammar === undefined) {
    const message = `Unknown descriptor ${quote(typed)} in @${atRule.name}`;
    return {
      rule: "unknown-descriptor",
      ...at(tokens, descriptor),
      message,
      ...respelling(at(tokens, descriptor), typed, Object.keys(atRule.descriptors)),
    };
  }
  const substitutes = atRule.name === "function" || atRule.name === "page";
  return (
    (substitutes ? undefined : findUnsubstitutedVariable(tokens, from, to, `@${atRule.name}`)) ??
    findValueMistake(context, typed, grammar, from, to)
  );
}
