// A `calc()` as the sum that it comes to. https://drafts.csswg.org/css-values-4/#calc-simplification
import { isSign, type Term, tidy } from "./terms.js";

/** The amount of each unit. An amount of zero counts, since `calc(0% + 1px)` is not `1px` to a table. */
type Sum = Map<string, number>;

const PLUS: Term = { type: "sign", text: "_+_" };

/** The inside of a valid `calc()` as one number for each unit; undefined if it holds more than numbers. */
export function simplifySum(terms: Term[]): Term[] | undefined {
  const sum = sumOf(terms);
  if (sum === undefined || ![...sum.values()].every(Number.isFinite)) return undefined;
  return [...sum]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([unit, amount]): Term[] => [PLUS, { type: "number", amount: tidy(amount), unit }])
    .slice(1);
}

function sumOf(terms: Term[]): Sum | undefined {
  const total: Sum = new Map();
  for (let at = 0; at < terms.length; at += 2) {
    const sign = isSign(terms[at - 1], "_-_") ? -1 : 1;
    if (at > 0 && sign === 1 && !isSign(terms[at - 1], "_+_")) return undefined;
    let product = operandOf(terms[at]);
    for (; isSign(terms[at + 1], "*") || isSign(terms[at + 1], "/"); at += 2) {
      product = multiply(product, operandOf(terms[at + 2]), isSign(terms[at + 1], "/"));
    }
    if (product === undefined) return undefined;
    for (const [unit, amount] of product) total.set(unit, (total.get(unit) ?? 0) + sign * amount);
  }
  return terms.length % 2 === 1 ? total : undefined;
}

function operandOf(term: Term | undefined): Sum | undefined {
  if (term?.type === "number") return new Map([[term.unit, term.amount]]);
  return term?.type === "call" && (term.name === "(" || term.name === "calc") ? sumOf(term.terms) : undefined;
}

function multiply(left: Sum | undefined, right: Sum | undefined, divides: boolean): Sum | undefined {
  if (left === undefined || right === undefined) return undefined;
  const factor = right.size === 1 ? right.get("") : undefined;
  if (factor === undefined) {
    return !divides && left.size === 1 && left.has("") ? multiply(right, left, false) : undefined;
  }
  return new Map([...left].map(([unit, amount]) => [unit, divides ? amount / factor : amount * factor]));
}
