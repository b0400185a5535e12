// Which browsers get past an `@supports`, a media query or a vendor's name, and so read what stands behind it.
import { hasPlaceholder } from "../../syntax/placeholders.js";
import type { Condition, Query } from "../../syntax/queries/nodes.js";
import type { Tokens } from "../../syntax/tokens.js";
import { keeps, prefixOf, type Release, support } from "../../vocabulary/browsers.js";
import { holdsVendorName } from "../../vocabulary/extensions.js";
import { isComputedValue } from "../preprocessed/computed.js";
import { selectorUses, valueUses } from "./features.js";

/** Undefined where the data cannot tell, as for a prefixed property or a value that a compiler works out. */
type Answer = boolean | undefined;

/** False if the name has the prefix of another engine. */
export function isFor(release: Release, lowerName: string): boolean {
  const prefix = /-(?:webkit|moz|ms|o)-/.exec(lowerName)?.[0];
  return prefix === undefined || prefix === prefixOf(release);
}

/** Whether the condition of an `@supports` is known to hold. In doubt, its author is trusted to have chosen well. */
export function passes(release: Release, tokens: Tokens, condition: Condition<number>): boolean {
  return answer(release, tokens, condition) === true;
}

function answer(release: Release, tokens: Tokens, condition: Condition<number>): Answer {
  if ("conditions" in condition) {
    const answers = condition.conditions.map((part) => answer(release, tokens, part));
    if (condition.type === "not") return answers[0] === undefined ? undefined : !answers[0];
    const decisive = condition.type === "or";
    return answers.includes(decisive) ? decisive : answers.includes(undefined) ? undefined : !decisive;
  }
  const features = testedFeatures(tokens, condition);
  const text = tokens.source.text.slice(condition.start, condition.end).toLowerCase();
  if (!features.every((feature) => keeps(release, feature))) return false;
  if (holdsVendorName(text) || isComputed(tokens, condition)) return undefined;
  return features.some((feature) => feature in support().versions) ? true : undefined;
}

function isComputed(tokens: Tokens, condition: Condition<number>): boolean {
  if (hasPlaceholder(tokens, tokens.at(condition.start), tokens.at(condition.end))) return true;
  if (condition.type !== "declaration") return false;
  return isComputedValue(tokens, condition.prop, tokens.at(condition.value.start), tokens.at(condition.value.end));
}

function testedFeatures(tokens: Tokens, condition: Condition<number>): string[] {
  if (condition.type === "declaration") {
    const { prop, value } = condition;
    const uses = valueUses(tokens, prop, tokens.at(value.start), tokens.at(value.end));
    return [prop.startsWith("--") ? "custom properties" : prop, ...uses.map(({ feature }) => feature)];
  }
  if (condition.type !== "test") return [];
  if (condition.name === "at-rule") return [/^@[\w-]+/.exec(condition.argument.toLowerCase())?.[0] ?? ""];
  const uses = selectorUses(condition.selector?.selectors ?? []).map(({ feature }) => feature);
  return condition.selector && condition.argument.includes("&") ? ["nesting", ...uses] : uses;
}

/** Whether a media query matches in this browser on some device, with some settings. */
export function mayMatch(release: Release, tokens: Tokens, { modifier, condition }: Query<number>): boolean {
  return modifier === "not" || condition === undefined || mayHold(release, tokens, condition);
}

function mayHold(release: Release, tokens: Tokens, condition: Condition<number>): boolean {
  if ("conditions" in condition) {
    const holds = (part: Condition<number>): boolean => mayHold(release, tokens, part);
    return condition.type === "not" || condition.conditions[condition.type === "or" ? "some" : "every"](holds);
  }
  if (condition.type !== "feature") return true;
  const { name, value } = condition;
  // Safari knows the question, but has no such mode, and so no use for the property.
  const isForced = name === "forced-colors" && !(value && tokens.isKeyword(tokens.at(value.start), "none"));
  return isFor(release, name) && keeps(release, `(${name})`) && (!isForced || keeps(release, "forced-color-adjust"));
}
