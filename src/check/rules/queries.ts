import { at } from "../../mend/mistake.js";
import type { QueryKind } from "../../syntax/at-rules.js";
import type { Condition, Feature, Query, RangeFeature } from "../../syntax/queries/nodes.js";
import { readQueryList } from "../../syntax/queries/parser.js";
import { quote } from "../../text/shorten.js";
import { isVendorName } from "../../vocabulary/extensions.js";
import { lookUp, vocabulary } from "../../vocabulary/vocabulary.js";
import { respelling, suggestion } from "../fix/advice.js";
import { isComputedValue } from "../preprocessed/computed.js";
import { type Context, hasPluginVariable } from "./context.js";
import { findQueryHack } from "./legacy-hacks.js";
import { findingOf } from "./selectors.js";
import { findUnsubstitutedVariable } from "./values/syntax.js";
import { findValueMistake } from "./values/values.js";

/** The set is closed. https://drafts.csswg.org/mediaqueries-5/#media-types */
const MEDIA_TYPES = ["all", "print", "screen"];
const TYPES_HINT = "The types are all, print and screen. To ask for a size, write it as in (max-width: 40em).";
const RETIRED_OR_TAILWIND_TYPES = /^(?:tty|tv|projection|handheld|braille|embossed|aural|speech|reference|important)$/;

export function checkQueries(context: Context, from: number, to: number, kind: QueryKind): void {
  const { tokens } = context;
  if (hasPluginVariable(context, from, to) || isComputedValue(tokens, "", from, to)) return;
  const hack = kind === "media" && findQueryHack(tokens, from, to);
  if (hack) return context.report(hack);
  const { queries } = readQueryList(tokens, from, to, kind);
  const invalid = queries.find((query) => query.type === "invalid");
  if (invalid) {
    return context.report(findingOf(tokens, invalid, "invalid-query", "In browsers the query never matches."));
  }
  if (kind === "supports") return;
  for (const query of queries as Query<number>[]) {
    checkMediaType(context, query);
    if (query.condition) checkCondition(context, query.condition, kind);
  }
}

function checkMediaType({ tokens, report }: Context, { mediaType, modifier, start }: Query<number>): void {
  if (
    mediaType === undefined ||
    MEDIA_TYPES.includes(mediaType) ||
    RETIRED_OR_TAILWIND_TYPES.test(mediaType) ||
    mediaType.startsWith("-")
  ) {
    return;
  }
  const token = tokens.skipTrivia(tokens.at(start) + (modifier ? 1 : 0), tokens.count);
  report({
    rule: "unknown-media-type",
    ...at(tokens, token),
    message: `Unknown media type ${quote(mediaType)}`,
    ...(respelling(at(tokens, token), mediaType, MEDIA_TYPES) ?? { hint: TYPES_HINT }),
  });
}

function checkCondition(context: Context, condition: Condition<number>, kind: "media" | "container"): void {
  if (condition.type === "feature" || condition.type === "range") checkFeature(context, condition, kind);
  else if ("conditions" in condition) for (const inner of condition.conditions) checkCondition(context, inner, kind);
  else if (condition.type === "test" && condition.condition) checkCondition(context, condition.condition, "container");
}

function checkFeature(
  context: Context,
  feature: Feature<number> | RangeFeature<number>,
  kind: "media" | "container",
): void {
  const { tokens, report } = context;
  const { name } = feature;
  // Old stylesheets pair `min-device-pixel-ratio` with the prefixed forms of it that browsers have.
  if (name.startsWith("--") || isVendorName(name) || name.endsWith("device-pixel-ratio")) return;
  const { features, rangeFeatures } = vocabulary();
  const plain = name.replace(/^m(?:in|ax)-/, "");
  const takesPrefix = feature.type === "feature" && rangeFeatures.includes(plain);
  const grammar = lookUp(features[kind], takesPrefix ? plain : name);
  if (grammar === undefined) {
    const known = Object.keys(features[kind]).flatMap((base) =>
      feature.type === "feature" && rangeFeatures.includes(base) ? [base, `min-${base}`, `max-${base}`] : base,
    );
    const start =
      feature.start + Math.max(0, tokens.source.text.slice(feature.start, feature.end).toLowerCase().indexOf(name));
    const span = { start, end: start + name.length };
    const isEquation =
      feature.type === "range" && feature.comparisons[0].operator === "=" && rangeFeatures.includes(plain);
    const advice = isEquation
      ? { hint: 'Write ":" in place of "=".' }
      : known.includes(plain)
        ? suggestion(span, plain, "guess")
        : respelling(span, name, known);
    return report({
      rule: "unknown-media-feature",
      ...span,
      message: `Unknown ${kind} feature ${quote(name)}`,
      ...advice,
    });
  }
  for (const value of feature.type === "range"
    ? feature.comparisons.map((comparison) => comparison.value)
    : [feature.value]) {
    if (value === undefined) continue;
    const [from, to] = [tokens.at(value.start), tokens.at(value.end)];
    const mistake =
      (kind === "media" ? findUnsubstitutedVariable(tokens, from, to, "a media query") : undefined) ??
      findValueMistake(context, name, grammar, from, to);
    if (mistake) return report(mistake);
  }
}
