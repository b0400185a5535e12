// The declarations of an at-rule such as `@font-face`, which are no properties.
import { TokenKind } from "../../syntax/token-kind.js";
import type { Declaration } from "./declarations.js";
import { type Effect, Overrides } from "./meaning.js";
import { CUSTOM_LATITUDE } from "./values/latitude.js";
import { simplifyFamily } from "./values/simplify.js";
import { readTerms } from "./values/terms.js";
import { opaqueValue, readPropertyValue, type Value, valueOfTerms } from "./values/value.js";
import { Verdict } from "./values/verdict.js";

/** The at-rules in which no descriptor is a shorthand, so that their order means nothing. */
const HAS_NO_SHORTHANDS = /^(?:font-face|property|counter-style|font-palette-values|view-transition)$/;

export function descriptorEffect(atRule: string, declaration: Declaration): Effect {
  const { name, isImportant } = declaration;
  const value = (atRule === "font-face" ? readFontValue(declaration) : undefined) ?? readAnyValue(declaration);
  // `!important` makes a descriptor invalid, so it must not win.
  const slot = isImportant ? `${name} !important` : name;
  const origin = { name, value, isImportant, overrides: Overrides.Repeats, slots: 1 };
  return { slot, target: HAS_NO_SHORTHANDS.test(atRule) ? name : "descriptor", value, origin };
}

function readAnyValue({ tokens, from, to }: Declaration): Value {
  return valueOfTerms(readTerms(tokens, from, to, CUSTOM_LATITUDE), Verdict.Doubtful);
}

function readFontValue(declaration: Declaration): Value | undefined {
  const { tokens, name, from, to } = declaration;
  if (name === "font-family") return valueOfTerms(simplifyFamily(readAnyValue(declaration).terms), Verdict.Doubtful);
  if (name === "font-weight" && tokens.kind(from) !== TokenKind.Function && !tokens.isKeyword(from, "initial")) {
    return readPropertyValue(name, tokens, from, to);
  }
  const ranges = name === "unicode-range" ? rangesOf(tokens.slice(from, to)) : undefined;
  return ranges === undefined ? undefined : opaqueValue(ranges);
}

/** The code points of a `unicode-range`, as the fewest ranges. https://drafts.csswg.org/css-syntax-3/#urange-syntax */
function rangesOf(text: string): string | undefined {
  const ranges: [first: number, last: number][] = [];
  for (const item of text.split(",")) {
    const [, first, last = first] = /^u\+([\da-f?]{1,6})(?:-([\da-f]{1,6}))?$/i.exec(item.trim()) ?? [];
    if (first === undefined || /\?[^?]/.test(item.trim())) return undefined;
    ranges.push([parseInt(first.replaceAll("?", "0"), 16), parseInt(last.replaceAll("?", "f"), 16)]);
  }
  if (ranges.some(([first, last]) => first > last || last > 0x10ffff)) return undefined;
  const merged: typeof ranges = [];
  for (const range of ranges.sort((a, b) => a[0] - b[0])) {
    const previous = merged.at(-1);
    if (previous && range[0] <= previous[1] + 1) previous[1] = Math.max(previous[1], range[1]);
    else merged.push(range);
  }
  return merged.join(" ");
}
