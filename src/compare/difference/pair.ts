import type { Setting } from "../meaning/meaning.js";

/** One setting, as each side has it. */
export interface Pair {
  before: Setting;
  after: Setting;
}

/** Whether two pairs have changed places. */
export function isCrossed(a: Pair, b: Pair): boolean {
  return (
    (a.before.statement.order - b.before.statement.order) * (a.after.statement.order - b.after.statement.order) < 0
  );
}

/** Whether it is all one which of the two wins. */
export function agree(a: Pair, b: Pair): boolean {
  return (
    a.before.effect.value.key === b.before.effect.value.key && a.after.effect.value.key === b.after.effect.value.key
  );
}
