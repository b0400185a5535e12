// How sure it is that a browser keeps a valid value, which decides whether what stands before it is a fallback.
import { isWideKeyword } from "../../../vocabulary/wide-keywords.js";
import { isAsOldAs, isEstablished, isListed } from "../baseline.js";
import { keyOf, type Term } from "./terms.js";
import type { Value } from "./value.js";
import { Verdict } from "./verdict.js";

export const enum Age {
  /** Some browser in use may drop it. */
  Recent,
  /** All browsers in use keep it, but people have written fallbacks for it. */
  Established,
  /** Every browser that has the property keeps it. */
  Original,
}

const ORIGINAL_UNITS = /^(?:px|em|ex|s|%|)$/;
const ESTABLISHED_UNITS = /^(?:rem|ch|vw|vh|vmin|vmax|deg|turn|rad|fr)$/;
/** The properties of the first layouts. Others have come to take more kinds of number over time. */
const TAKES_ANY_LENGTH =
  /^(?:(?:min-|max-)?(?:width|height)|top|right|bottom|left|(?:margin|padding|inset|border|outline|background|flex|font|grid)(?:-[a-z-]+)?|line-height|(?:row-|column-)?gap|text-indent|vertical-align|transform)$/;
const TAKES_PLAIN_AMOUNT =
  /^(?:z-index|order|opacity|(?:letter|word)-spacing|column-rule-width|transition-(?:delay|duration))$/;
const ESTABLISHED_WORDS = /^(?:currentcolor|auto|none|normal|center|top|right|bottom|left|to|solid|span)$/;
const ESTABLISHED_CALLS = /^(?:calc|translate(?:3d)?|scale(?:3d)?|rotate(?:3d)?|(?:linear|radial)-gradient)$/;

export function ageOf(property: string, { terms, verdict }: Value): Age {
  if (verdict !== Verdict.Valid) return verdict === Verdict.Substituted ? Age.Established : Age.Recent;
  const youngest = terms.reduce((age, term) => Math.min(age, ageOfTerm(property, term)), Age.Original);
  if (terms.length === 1) return youngest;
  // Most longhands took one term at first.
  const takesSeveral = /^(?:font-family|transform|border-[a-z-]+-radius|grid-(?:row|column)-(?:start|end))$/.test(
    property,
  );
  return takesSeveral ? Math.min(youngest, Age.Established) : Age.Recent;
}

function ageOfTerm(property: string, term: Term): Age {
  switch (term.type) {
    case "word":
      return ageOfWord(property, term.text);
    case "number": {
      const isUsual = TAKES_ANY_LENGTH.test(property) || (TAKES_PLAIN_AMOUNT.test(property) && term.unit !== "%");
      if (!isUsual) return Age.Recent;
      return ORIGINAL_UNITS.test(term.unit)
        ? Age.Original
        : ESTABLISHED_UNITS.test(term.unit)
          ? Age.Established
          : Age.Recent;
    }
    case "color":
      return term.rgba[3] === 1 ? Age.Original : Age.Established;
    case "url":
      return property.endsWith("-image") ? Age.Original : Age.Recent;
    case "string":
      return property === "content" || property === "font-family" ? Age.Original : Age.Recent;
    case "sign":
      return term.text === "," || term.text === "_+_" ? Age.Established : Age.Recent;
    case "call": {
      const isUsual = TAKES_ANY_LENGTH.test(property) && ESTABLISHED_CALLS.test(term.name);
      return isUsual && term.terms.every((inner) => ageOfTerm(property, inner) > Age.Recent)
        ? Age.Established
        : Age.Recent;
    }
  }
}

function ageOfWord(property: string, word: string): Age {
  const feature = `${isWideKeyword(word) ? "*" : property}: ${word}`;
  if (isListed(feature)) {
    return isAsOldAs(feature, property) ? Age.Original : isEstablished(feature) ? Age.Established : Age.Recent;
  }
  // A browser that lacks a generic family takes it for a name.
  const isUsual = property === "font-family" || (TAKES_ANY_LENGTH.test(property) && ESTABLISHED_WORDS.test(word));
  return isUsual ? Age.Established : Age.Recent;
}

/** A value without its amounts. Of two valid ones with the same shape, a browser keeps both or neither. */
export function shapeOf({ terms, verdict }: Value): string {
  return verdict === Verdict.Substituted ? "var()" : keyOf(terms.map(withoutAmounts));
}

function withoutAmounts(term: Term): Term {
  switch (term.type) {
    case "number":
      return { ...term, amount: Math.sign(term.amount) };
    case "color":
      return { ...term, rgba: [0, 0, 0, Math.floor(term.rgba[3])] };
    case "call":
      return { ...term, terms: term.terms.map(withoutAmounts) };
    default:
      return term;
  }
}
