// Which pairs compete for the same thing.
import { remember } from "../../text/remember.js";
import { isResetByAll, rivalsOf } from "../../vocabulary/overlap.js";
import { ANYTHING } from "../meaning/meaning.js";
import type { Pair } from "./pair.js";

/** Each of the one list may compete with each of the other. Both are in the order that they had before. */
export type Contest = [seekers: Pair[], others: Pair[]];

/** Only those in which some order has changed. */
export function contestsAmong(pairs: Pair[]): Contest[] {
  if (!hasCrossing(pairs)) return [];
  const sorted = inFormerOrder(pairs);
  const byTarget = new Map<string, Pair[]>();
  for (const pair of sorted) remember(byTarget, pair.before.effect.target, () => []).push(pair);
  const contests: Contest[] = [];
  for (const [target, own] of byTarget) {
    if (!isInOrder(own)) contests.push([own, own]);
    const rivals = rivalPairs(target, sorted, byTarget);
    if (rivals.length > 0) contests.push([own, rivals], [rivals, own]);
  }
  return [...contests, ...contestsOfUnknown(sorted)];
}

function rivalPairs(target: string, all: Pair[], byTarget: Map<string, Pair[]>): Pair[] {
  if (target === ANYTHING) return all;
  if (target === "all") {
    return all.filter(({ before: { effect } }) => !effect.target.startsWith("@") && isResetByAll(effect.target));
  }
  return inFormerOrder(rivalsOf(target).flatMap((rival) => byTarget.get(rival) ?? []));
}

/** A property that is newer than the vocabulary may overlap with any that starts with the same word. */
function contestsOfUnknown(all: Pair[]): Contest[] {
  const wordOf = ({ before }: Pair): string => before.effect.target.split("-", 1)[0];
  const families = new Map<string, Contest>();
  for (const pair of all) {
    if (pair.before.effect.origin.isUnknown) remember(families, wordOf(pair), (): Contest => [[], []])[0].push(pair);
  }
  if (families.size > 0) for (const pair of all) families.get(wordOf(pair))?.[1].push(pair);
  return [...families.values()].flatMap(([own, others]): Contest[] => [
    [own, others],
    [others, own],
  ]);
}

/** Mostly nothing has moved, and this shows it without a sort. */
function hasCrossing(pairs: Pair[]): boolean {
  const count = pairs.reduce((most, { before }) => Math.max(most, before.statement.order), 0) + 1;
  // For each statement that was, the first and the last that it has become.
  const firsts = new Float64Array(count).fill(Infinity);
  const lasts = new Float64Array(count);
  for (const { before, after } of pairs) {
    const { order } = before.statement;
    firsts[order] = Math.min(firsts[order], after.statement.order);
    lasts[order] = Math.max(lasts[order], after.statement.order);
  }
  for (let order = 0, reached = 0; order < count; reached = Math.max(reached, lasts[order++])) {
    if (firsts[order] < reached) return true;
  }
  return false;
}

function inFormerOrder(pairs: Pair[]): Pair[] {
  return pairs.toSorted(
    (a, b) => a.before.statement.order - b.before.statement.order || a.after.statement.order - b.after.statement.order,
  );
}

function isInOrder(sorted: Pair[]): boolean {
  return sorted.every(
    ({ after }, index) => index === 0 || sorted[index - 1].after.statement.order <= after.statement.order,
  );
}
