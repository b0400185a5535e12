import { Shifts } from "../source/shifts.js";
import type { Source } from "../source/source.js";
import { parseTree } from "../syntax/parser.js";
import type { SyntaxTree } from "../syntax/tree.js";
import { applyEdits, type Edit, type Range } from "../text/edits.js";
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

/** With their full-width twins. */
const STATEMENT_ENDS = ";{}；｛｝";

/** A stylesheet that is mended in rounds. Findings made on any round are kept with their original offsets. */
export class Draft {
  readonly findings: Mistake[] = [];
  private parsed: SyntaxTree | undefined;
  private readonly rounds: Shifts[] = [];
  /** For each original offset, whether it lies in a statement that was guessed at. */
  private guessed: Uint8Array | undefined;
  private readonly typed: string;
  /** That of the text as it was typed. */
  readonly typedTree: SyntaxTree;

  constructor(public source: Source) {
    this.typed = source.text;
    this.typedTree = this.tree;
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

  /** What was typed where the present text has this range. */
  typedTextOf({ start, end }: Range): string {
    return this.typed.slice(this.originalOffset(start), this.originalOffset(end));
  }

  /** The line of the file on which an offset of the present text was typed. */
  typedLineOf(offset: number): number {
    return this.typedTree.tokens.source.positionAt(this.originalOffset(offset)).line;
  }

  apply(mends: Mend[]): void {
    if (mends.length === 0) return;
    const { text } = this.source;
    const edits: Edit[] = [];
    let copied = 0;
    for (const mend of mends.sort((a, b) => a.start - b.start)) {
      const { start, end } = mend;
      if (start < copied) continue;
      const finding = mend.finding && this.asTyped(mend.finding);
      if (finding) this.findings.push(finding);
      if (mend.isGuess) this.markGuessed(start, end);
      edits.push(mend);
      copied = end;
    }
    this.source = this.source.rewritten(applyEdits(text, edits));
    this.parsed = undefined;
    this.rounds.unshift(new Shifts(edits));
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
    while (start > 0 && !STATEMENT_ENDS.includes(text[start - 1])) start--;
    while (end < text.length && !STATEMENT_ENDS.includes(text[end])) end++;
    guessed.fill(1, this.originalOffset(start), this.originalOffset(end) + 1);
  }

  originalOffset(offset: number): number {
    return this.rounds.reduce((later, round) => round.before(later), offset);
  }
}
