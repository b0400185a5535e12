// A slip that was made once in a value is often made again, and then mending the first alone does not make it fit.
import { at } from "../../../mend/mistake.js";
import { applyEdits, type Edit } from "../../../text/edits.js";
import type { Advice } from "../../fix/advice.js";
import { fitsAs, fitsWith, isWorthRetrying, type Subject } from "./fit.js";

/** The text that a token was meant to have, if it has the slip. */
export type Remedy = (token: number) => string | undefined;

const MOST_REPEATS = 32;

/** The later tokens that must be mended with the culprit for the value to fit. Undefined if it would not fit even so. */
export function repeatsOf(subject: Subject, culprit: number, remedy: Remedy): number[] | undefined {
  if (fitsWith(subject, culprit, remedy(culprit) ?? subject.tokens.raw(culprit))) return [];
  if (!isWorthRetrying(subject)) return undefined;
  let repeats: number[] = [];
  for (let token = culprit + 1; token < subject.to; token++) if (remedy(token) !== undefined) repeats.push(token);
  const fits = (others: number[]): boolean => fitsMended(subject, [culprit, ...others], remedy);
  if (repeats.length === 0 || repeats.length > MOST_REPEATS || !fits(repeats)) return undefined;
  // What is a slip in one place may be right in another, as the name of an animation or as a count.
  for (const repeat of repeats) {
    const others = repeats.filter((other) => other !== repeat);
    if (fits(others)) repeats = others;
  }
  return repeats;
}

export function isMendedBy(subject: Subject, culprit: number, remedy: Remedy): boolean {
  return repeatsOf(subject, culprit, remedy) !== undefined;
}

export function fitsMended(subject: Subject, slips: number[], remedy: Remedy): boolean {
  const { tokens, from, to } = subject;
  const offset = tokens.start(from);
  const edits = editsOf(subject, slips, remedy).map(({ start, end, text }) => ({
    start: start - offset,
    end: end - offset,
    text,
  }));
  return isWorthRetrying(subject) && fitsAs(subject, applyEdits(tokens.slice(from, to), edits));
}

export function editsOf({ tokens }: Subject, slips: number[], remedy: Remedy): Edit[] {
  return slips.map((token) => ({ ...at(tokens, token), text: remedy(token) ?? tokens.raw(token) }));
}

/** Advice on the culprit, whose fix now mends its repeats too. */
export function withRepeats(advice: Advice, subject: Subject, culprit: number, remedy: Remedy): Advice {
  return withEdits(advice, editsOf(subject, repeatsOf(subject, culprit, remedy) ?? [], remedy));
}

export function withEdits({ hint, fixes }: Advice, later: Edit[]): Advice {
  return { hint, fixes: fixes?.map((fix) => ({ ...fix, edits: [...fix.edits, ...later] })) };
}
