// Compilers and minifiers differ in how many digits they keep.
import { keyOf, type Term } from "../meaning/values/terms.js";
import type { Value } from "../meaning/values/value.js";

/** Ruby Sass and LibSass kept five, the fewest of any compiler. With fewer, somebody chose the number. */
const FEWEST_DECIMALS = 5;
/** For the error of binary arithmetic. */
const SLACK = 1e-4;

export function isRounding(before: Value, after: Value): boolean {
  return before.verdict === after.verdict && areClose(before.terms, after.terms);
}

function areClose(a: Term[], b: Term[]): boolean {
  return a.length === b.length && a.every((term, index) => isClose(term, b[index]));
}

function isClose(a: Term, b: Term): boolean {
  if (a.type === "call" && b.type === "call") return a.name === b.name && areClose(a.terms, b.terms);
  if (a.type === "number" && b.type === "number") return a.unit === b.unit && agreeToLastDecimal(a.amount, b.amount);
  if (a.type === "color" && b.type === "color") {
    return a.rgba.every((channel, index) => Math.abs(channel - b.rgba[index]) * (index === 3 ? 255 : 1) <= 1 + SLACK);
  }
  return keyOf([a]) === keyOf([b]);
}

/** Whether the shorter is the longer, rounded or cut off. */
function agreeToLastDecimal(a: number, b: number): boolean {
  const decimals = Math.min(decimalsOf(a), decimalsOf(b));
  return a === b || (decimals >= FEWEST_DECIMALS && Math.abs(a - b) * 10 ** decimals < 1 - SLACK);
}

function decimalsOf(amount: number): number {
  const [digits, exponent] = amount.toExponential().split("e");
  return (digits.split(".").at(1)?.length ?? 0) - Number(exponent);
}
