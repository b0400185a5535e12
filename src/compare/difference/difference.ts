// How two meanings differ. Each setting is matched with its equal on the other side, and then the order of the matched
// ones is compared. If all are matched, and no two that could meet have changed places, every winner is the same.
import { remember } from "../../text/remember.js";
import type { Meaning, Setting } from "../meaning/meaning.js";
import { findMoves, type Move } from "./moves.js";
import type { Pair } from "./pair.js";
import { isRounding } from "./rounding.js";

export interface Difference {
  edits: Edit[];
  moves: Move[];
  /** The pairs that agree but for rounding. */
  rounded: Pair[];
}

/** A setting that one side lacks, or has with another value. */
export type Edit = (Pair | { before: Setting; after?: undefined } | { before?: undefined; after: Setting }) & {
  /** The other side has nothing for its subject. */
  isWholeRule?: boolean;
  /** A later setting of its slot is on both sides. */
  isFallback?: boolean;
};

const NO_SLOTS = new Map<string, Setting[]>();

export function differenceOf(before: Meaning, after: Meaning): Difference {
  const matcher = new Matcher();
  for (const [subject, slots] of before) matcher.subject(slots, after.get(subject) ?? NO_SLOTS);
  for (const [subject, slots] of after) if (!before.has(subject)) matcher.subject(NO_SLOTS, slots);
  const { edits, moves, rounded, pairs } = matcher;
  return { edits, moves: [...moves, ...findMoves(pairs)], rounded };
}

class Matcher {
  readonly pairs: Pair[] = [];
  readonly edits: Edit[] = [];
  readonly moves: Move[] = [];
  readonly rounded: Pair[] = [];

  subject(before: Map<string, Setting[]>, after: Map<string, Setting[]>): void {
    const isWholeRule = before.size === 0 || after.size === 0;
    let shared = 0;
    before.forEach((settings, slot) => {
      const others = after.get(slot);
      if (others === undefined) for (const setting of settings) this.edits.push({ before: setting, isWholeRule });
      else {
        shared++;
        this.slot(settings, others);
      }
    });
    if (shared === after.size) return;
    for (const [slot, settings] of after) {
      if (!before.has(slot)) for (const setting of settings) this.edits.push({ after: setting, isWholeRule });
    }
  }

  private slot(before: Setting[], after: Setting[]): void {
    if (before.length === 1 && after.length === 1) return this.counterparts({ before: before[0], after: after[0] });
    const unmatched = new Map<string, Setting[]>();
    for (const setting of after) remember(unmatched, identityOf(setting), () => []).push(setting);
    const matched = new Set<Setting>();
    for (const setting of before.toReversed()) {
      const equal = unmatched.get(identityOf(setting))?.pop();
      if (equal === undefined) continue;
      this.pairs.push({ before: setting, after: equal });
      matched.add(setting).add(equal);
    }
    // The last of those left are likeliest to be counterparts, as the others are their fallbacks.
    const [lost, gained] = [before, after].map((settings) => settings.filter((setting) => !matched.has(setting)));
    for (let count = Math.min(lost.length, gained.length); count > 0; count--) {
      this.counterparts({ before: lost.splice(-1)[0], after: gained.splice(-1)[0] });
    }
    for (const setting of lost) this.edits.push({ before: setting, isFallback: setting !== before.at(-1) });
    for (const setting of gained) this.edits.push({ after: setting, isFallback: setting !== after.at(-1) });
  }

  private counterparts(pair: Pair): void {
    const { before, after } = pair;
    const [was, is] = [before.effect, after.effect];
    if (before.statement.guard !== after.statement.guard || was.origin.isImportant !== is.origin.isImportant) {
      this.edits.push(pair);
    } else if (was.value.key === is.value.key) this.pairs.push(pair);
    else if (was.body && is.body) {
      const { edits, moves, rounded } = differenceOf(was.body, is.body);
      for (const edit of edits) this.edits.push(edit);
      for (const move of moves) this.moves.push(move);
      for (const inner of rounded) this.rounded.push(inner);
      this.pairs.push(pair);
    } else if (isRounding(was.value, is.value)) {
      this.pairs.push(pair);
      this.rounded.push(pair);
    } else this.edits.push(pair);
  }
}

function identityOf({ effect, statement }: Setting): string {
  return `${statement.guard.id} ${effect.origin.isImportant} ${effect.value.key}`;
}
