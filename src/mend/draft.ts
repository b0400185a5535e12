import { lastAtOrBefore } from "../source/by-offset.js";
import type { Source } from "../source/source.js";
import { parseTree } from "../syntax/parser.js";
import type { SyntaxTree } from "../syntax/tree.js";
import { applyEdits, type Edit } from "../text/edits.js";
import type { Fix } from "./fix.js";
import type { Mistake } from "./mistake.js";

/**
 * An edit after which the rest can be read as it was meant. It need only have the right shape, where the
 * finding's fix must also look typed.
 */
export interface Mend extends Edit {
  /** Left out where the edit completes an earlier one. */
  finding?: Mistake;
  /** The edit is a guess at the statement around it, so nothing more is said of that statement. */
  isGuess?: boolean;
}

/** An edit's offsets before and after it was made. */
interface Shift {
  start: number;
  end: number;
  newStart: number;
  newEnd: number;
}

/** A stylesheet that is mended in rounds. Findings made on any round are kept with their original offsets. */
export class Draft {
  readonly findings: Mistake[] = [];
  private parsed: SyntaxTree | undefined;
  private readonly rounds: Shift[][] = [];
  /** For each original offset, whether it lies in a statement that was guessed at. */
  private guessed: Uint8Array | undefined;
  private readonly typed: string;

  constructor(public source: Source) {
    this.typed = source.text;
  }

  get tree(): SyntaxTree {
    return (this.parsed ??= parseTree(this.source));
  }

  /** Takes a finding in the present text back to the typed one. Undefined in a statement that was guessed at. */
  asTyped<Rule extends string>(finding: Mistake<Rule>): Mistake<Rule> | undefined {
    const start = this.originalOffset(finding.start);
    if (this.guessed?.[start]) return undefined;
    const fixes = finding.fixes?.flatMap((fix) => this.originalFix(fix) ?? []);
    const end = Math.max(start, this.originalOffset(finding.end));
    return { ...finding, start, end, fixes: fixes?.length ? fixes : undefined };
  }

  apply(mends: Mend[]): void {
    if (mends.length === 0) return;
    const { text } = this.source;
    const edits: Edit[] = [];
    const shifts: Shift[] = [];
    let copied = 0;
    let growth = 0;
    for (const mend of mends.sort((a, b) => a.start - b.start)) {
      const { start, end } = mend;
      if (start < copied) continue;
      const finding = mend.finding && this.asTyped(mend.finding);
      if (finding) this.findings.push(finding);
      if (mend.isGuess) this.markGuessed(start, end);
      edits.push(mend);
      shifts.push({ start, end, newStart: start + growth, newEnd: start + growth + mend.text.length });
      growth += mend.text.length - (end - start);
      copied = end;
    }
    this.source = this.source.rewritten(applyEdits(text, edits));
    this.parsed = undefined;
    this.rounds.unshift(shifts);
  }

  /** Undefined for a fix of text that an earlier mend has touched. */
  private originalFix(fix: Fix): Fix | undefined {
    const edits = fix.edits.map(({ start, end, text }) => ({
      start: this.originalOffset(start),
      end: this.originalOffset(end),
      text,
    }));
    const isTyped = ({ start, end }: Edit, index: number): boolean =>
      this.typed.slice(start, end) === this.source.text.slice(fix.edits[index].start, fix.edits[index].end);
    return edits.every(isTyped) ? { ...fix, edits } : undefined;
  }

  private markGuessed(start: number, end: number): void {
    const { text } = this.source;
    const guessed = (this.guessed ??= new Uint8Array(this.typed.length + 1));
    if (guessed[this.originalOffset(start)] && guessed[this.originalOffset(end)]) return;
    while (start > 0 && !";{}".includes(text[start - 1])) start--;
    while (end < text.length && !";{}".includes(text[end])) end++;
    guessed.fill(1, this.originalOffset(start), this.originalOffset(end) + 1);
  }

  originalOffset(offset: number): number {
    return this.rounds.reduce(undo, offset);
  }
}

function undo(offset: number, shifts: Shift[]): number {
  const shift = lastAtOrBefore(shifts.length, offset, (index) => shifts[index].newStart);
  if (shift < 0) return offset;
  const { start, end, newStart, newEnd } = shifts[shift];
  return offset < newEnd ? Math.min(start + offset - newStart, end) : end + offset - newEnd;
}
