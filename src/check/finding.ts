import type { Mistake } from "../mend/mistake.js";
import type { RuleName } from "./rules.js";

/** A mistake under any of the rules. */
export type Finding = Mistake<RuleName>;

export function byPlace(a: Finding, b: Finding): number {
  return a.start - b.start;
}
