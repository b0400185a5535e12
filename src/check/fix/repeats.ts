// A fix must bring no new finding. But a rule tells of one mistake in a statement, so the same slip may come to light
// once more, and is then made part of the same fix.
import { hasSafeFix } from "../../mend/fix.js";
import type { Edit } from "../../text/edits.js";
import type { Finding } from "../finding.js";
import { isOnByDefault } from "../rules.js";
import { editsOf, type Trial } from "./trial.js";

interface Outcome {
  /** The findings whose fixes have grown, and must be tried again. */
  extended: Finding[];
  /** Those whose fixes brought some other finding. */
  unexplained: Finding[];
}

export function withRepeats(trial: Trial, isRuledOut: (repeat: Finding) => boolean): Outcome {
  const { statements } = trial.after;
  const outcome: Outcome = { extended: [], unexplained: [] };
  const fixedIn = new Map(trial.chosen.map((finding, index) => [statements.at(trial.places[index]), finding]));
  // What is fixed must not depend on which further rules are asked for.
  for (const found of trial.newFindings().filter(({ rule }) => isOnByDefault(rule))) {
    const first = fixedIn.get(statements.at(found.start));
    const isRepeat = first?.rule === found.rule && hasSafeFix(found) && !isRuledOut(found);
    if (isRepeat && extend(first, editsOf(found), trial)) outcome.extended.push(first);
    else outcome.unexplained.push(first ?? trial.nearestTo(found.start));
  }
  return outcome;
}

/** Adds edits of the fixed text to a fix. False if they touch what it writes. */
function extend(finding: Finding, more: Edit[], { shifts }: Trial): boolean {
  const typed = more.map(({ start, end, text }) => ({ start: shifts.before(start), end: shifts.before(end), text }));
  const edits = [...editsOf(finding), ...typed].sort((a, b) => a.start - b.start);
  const isApart = edits.every(
    ({ start }, index) => index === 0 || (start >= edits[index - 1].end && start > edits[index - 1].start),
  );
  const isOutside = typed.every(({ start, end }, index) => end - start === more[index].end - more[index].start);
  if (!isApart || !isOutside || finding.fixes === undefined) return false;
  finding.fixes = finding.fixes.with(0, { ...finding.fixes[0], edits });
  return true;
}
