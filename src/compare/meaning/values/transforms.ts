// Each transform as its primitive, which is also what it is animated as.
// https://drafts.csswg.org/css-transforms-2/#transform-primitives
import { lookUp } from "../../../vocabulary/vocabulary.js";
import { isCalculation, joinWithCommas, splitAtCommas, type Term, tidy } from "./terms.js";

/** By a name and its number of arguments: the primitive, in whose arguments `_` stands for the given one. */
const PRIMITIVES: Record<string, [name: string, ...parts: (number | "_")[]]> = {
  "translate 1": ["translate", "_", 0],
  "translatex 1": ["translate", "_", 0],
  "translatey 1": ["translate", 0, "_"],
  "translatez 1": ["translate3d", 0, 0, "_"],
  "scale 1": ["scale", "_", "_"],
  "scalex 1": ["scale", "_", 1],
  "scaley 1": ["scale", 1, "_"],
  "scalez 1": ["scale3d", 1, 1, "_"],
  "rotatex 1": ["rotate3d", 1, 0, 0, "_"],
  "rotatey 1": ["rotate3d", 0, 1, 0, "_"],
  "rotatez 1": ["rotate3d", 0, 0, 1, "_"],
  "skew 1": ["skew", "_", 0],
};

export function asPrimitive(transform: Term): Term {
  if (transform.type !== "call" || !/^(?:translate|scale|rotate|skew)/.test(transform.name)) return transform;
  const given = splitAtCommas(transform.terms);
  // A `var()` may stand for several arguments.
  if (!given.every((terms) => terms.length === 1 && (terms[0].type === "number" || isCalculation(terms[0])))) {
    return transform;
  }
  const numbers = given.map(([term], index) =>
    plainNumber(transform.name === "rotate3d" && index === 3 ? "rotate" : transform.name, term),
  );
  const primitive = lookUp(PRIMITIVES, `${transform.name} ${numbers.length}`);
  if (primitive === undefined) return { ...transform, terms: joinWithCommas(numbers.map((term) => [term])) };
  const [name, ...parts] = primitive;
  const terms = parts.map((part): Term[] => [part === "_" ? numbers[0] : { type: "number", amount: part, unit: "" }]);
  return { type: "call", name, terms: joinWithCommas(terms) };
}

function plainNumber(name: string, term: Term): Term {
  if (term.type !== "number") return term;
  if (name.startsWith("scale")) {
    return term.unit === "%" ? { ...term, amount: tidy(term.amount / 100), unit: "" } : term;
  }
  const mayBeBare = /^translate[xy]?$/.test(name)
    ? term.unit === "%"
    : /^(?:rotate[xyz]?|skew[xy]?)$/.test(name) && term.unit === "deg";
  return term.amount === 0 && mayBeBare ? { ...term, unit: "" } : term;
}
