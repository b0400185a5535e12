import { lastAtOrBefore } from "../../source/by-offset.js";
import { Shifts } from "../../source/shifts.js";
import type { Source } from "../../source/source.js";
import { applyEdits, type Edit } from "../../text/edits.js";
import type { Finding } from "../finding.js";
import type { Statements } from "./statements.js";

/** A stylesheet, and all that is found in it, whether or not anybody wants to hear of it. */
export interface Examined {
  source: Source;
  statements: Statements;
  findings: Finding[];
}

export type Examiner = (source: Source) => Examined;

/** Some fixes, applied together to see what comes of them. */
export class Trial {
  /** The findings whose first fixes were applied, in the order of their edits. */
  readonly chosen: Finding[];
  readonly after: Examined;
  readonly shifts: Shifts;
  /** Where the first edit of each fix now stands. */
  readonly places: number[];

  /** A fix that touches another is left out. */
  constructor(
    readonly before: Examined,
    candidates: Finding[],
    examine: Examiner,
  ) {
    this.chosen = apart(candidates);
    const edits = this.chosen.flatMap(editsOf);
    this.shifts = new Shifts(edits);
    this.after = examine(before.source.rewritten(applyEdits(before.source.text, edits)));
    let count = 0;
    this.places = this.chosen.map((finding) => {
      const { start } = this.shifts.written[count];
      count += editsOf(finding).length;
      return start;
    });
  }

  /** The finding whose fix was made closest to an offset of the fixed text. */
  nearestTo(offset: number): Finding {
    const { places } = this;
    const last = lastAtOrBefore(places.length, offset, (index) => places[index]);
    const isNextCloser = last < 0 || (last + 1 < places.length && places[last + 1] - offset < offset - places[last]);
    return this.chosen[isNextCloser ? last + 1 : last];
  }

  /** The findings of which there are more than should be left. Their places have moved, so their words are counted. */
  newFindings(): Finding[] {
    const keyOf = ({ rule, message }: Finding): string => `${rule} ${message}`;
    const counts = new Map<string, number>();
    const count = (findings: Finding[], step: number): void => {
      for (const key of findings.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + step);
    };
    count(this.before.findings, -1);
    count(this.chosen, 1);
    count(this.after.findings, 1);
    const isChosen = new Set(this.chosen);
    const leftAt = new Set(
      this.before.findings.filter((finding) => !isChosen.has(finding)).map(({ start }) => this.shifts.after(start)),
    );
    const more = this.after.findings.filter((finding) => (counts.get(keyOf(finding)) ?? 0) > 0);
    const moved = more.filter(({ start }) => !leftAt.has(start));
    return moved.length > 0 ? moved : more;
  }
}

/** The edits of the first fix, which is the only one that can be safe. */
export function editsOf({ fixes }: Finding): Edit[] {
  return fixes?.[0].edits ?? [];
}

/** Whether a fix adds or takes away a brace, and so may move statements that are far from it. */
export function touchesBrace(finding: Finding, { text }: Source): boolean {
  return editsOf(finding).some((edit) => /[{}]/.test(edit.text + text.slice(edit.start, edit.end)));
}

/** Two insertions at one place are not apart, as nothing says which comes first. */
export function apart(findings: Finding[]): Finding[] {
  let last: Edit | undefined;
  return findings
    .toSorted((a, b) => editsOf(a)[0].start - editsOf(b)[0].start)
    .filter((finding) => {
      const edits = editsOf(finding);
      const isApart = last === undefined || (edits[0].start >= last.end && edits[0].start > last.start);
      if (isApart) last = edits.at(-1);
      return isApart;
    });
}
