// The equal forms of a value that go beyond spelling, and that compilers and minifiers choose between.
import { isColorFunction } from "../../../syntax/values/color.js";
import { partsOf } from "../../../vocabulary/grammar/parts.js";
import { vocabulary } from "../../../vocabulary/vocabulary.js";
import { withPlainChannels } from "./channels.js";
import { simplifyMotion } from "./motions.js";
import { simplifySum } from "./sums.js";
import { isCalculation, joinWithCommas, splitAtCommas, type Term } from "./terms.js";
import { asPrimitive } from "./transforms.js";

/** `isValid` is false for a value that holds a `var()`, which may stand for any number of terms. */
export function simplify(property: string, terms: Term[], isValid: boolean): Term[] {
  const summed = terms.map((term) => withPlainChannels(withSums(term, isValid, false)));
  if (property === "transform") return summed.map(asPrimitive);
  if (isValid && (property === "transition" || property === "animation")) {
    return eachItem(summed, (item) => simplifyMotion(property, item));
  }
  if (property === "font-family") return eachItem(summed, simplifyFamily);
  return property === "box-shadow" || property === "text-shadow"
    ? eachItem(summed, (shadow) => simplifyShadow(shadow, property === "box-shadow"))
    : summed;
}

function eachItem(terms: Term[], change: (item: Term[]) => Term[]): Term[] {
  return joinWithCommas(splitAtCommas(terms).map(change));
}

function withSums(term: Term, isValid: boolean, isInSum: boolean): Term {
  if (term.type !== "call") return term;
  const isCalc = term.name === "calc";
  const sum = isCalc && isValid && !isInSum ? simplifySum(term.terms) : undefined;
  if (sum) return sum.length === 1 ? sum[0] : { ...term, terms: sum };
  const terms = term.terms.map((inner) => withSums(inner, isValid, isCalc || (isInSum && term.name === "(")));
  if (isCalc && terms.length === 1 && isCalculation(terms[0])) return terms[0];
  return { type: "call", name: isCalc && isInSum ? "(" : term.name, terms };
}

/** A name without quotes is the same as with them, unless it is a keyword or a system's font. */
export function simplifyFamily(terms: Term[]): Term[] {
  const words = terms.flatMap((term) => (term.type === "word" ? term.text : []));
  if (words.length === 0 || words.length < terms.length) return terms;
  const grammar = vocabulary().properties["font-family"];
  const keywords = grammar ? partsOf(grammar, "drafted").any.keywords : [];
  const first = words[0].toLowerCase();
  const isReserved = keywords.includes(first) || /^(?:-|ui-|(?:default|inherit|initial|unset|revert.*)$)/.test(first);
  return isReserved ? terms : [{ type: "string", text: words.join(" ") }];
}

/** Without a blur or a spread of zero, and with the lengths first if they stand together. */
function simplifyShadow(terms: Term[], hasSpread: boolean): Term[] {
  const isColor = (term: Term): boolean =>
    term.type === "color" || (term.type === "call" && isColorFunction(term.name));
  const [lengths, colors] = [terms.filter((term) => term.type === "number"), terms.filter(isColor)];
  const words = terms.filter((term) => term.type === "word");
  const start = terms.indexOf(lengths[0]);
  const areTogether = lengths.every((length, index) => terms[start + index] === length);
  if (!areTogether || lengths.length > 4 || lengths.length + colors.length + words.length < terms.length) return terms;
  // A `text-shadow` with a spread is invalid.
  const isZero = (index: number): boolean => lengths[index].amount === 0 && lengths[index].unit === "";
  if (hasSpread && lengths.length === 4 && isZero(3)) lengths.pop();
  if (lengths.length === 3 && isZero(2)) lengths.pop();
  return [...lengths, ...colors, ...words];
}
