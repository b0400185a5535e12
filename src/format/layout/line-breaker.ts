import type { FormatOptions } from "../options.js";
import { dividesChunks, isBox, isLine, leavesBox, Mark, type Marks, takesSpace } from "./marks.js";

/** Decides which marks of an overlong line become line breaks, in time linear in their number. */
export class LineBreaker {
  private readonly printWidth: number;
  private readonly tabWidth: number;
  /** The largest width of a mark that still fits on the line being filled. */
  private limit = 0;

  constructor(
    private readonly marks: Marks,
    { printWidth, tabWidth }: FormatOptions,
  ) {
    this.printWidth = printWidth;
    this.tabWidth = tabWidth;
  }

  /** Sets the depth of each mark that breaks. The first and last are a `Plain` box around the whole line. */
  run(depth: number): void {
    this.limit = this.printWidth - depth * this.tabWidth;
    this.box(0, depth);
  }

  private box(box: number, depth: number): void {
    const { marks } = this;
    const kind = marks.kind(box);
    const close = marks.next(box) - 1;
    if (kind <= Mark.Fill && this.fits(box, this.nextLine(close))) return;
    const inner = depth + (kind === Mark.IndentedGroup || kind === Mark.Fill ? 1 : 0);
    if (kind === Mark.Fill || kind === Mark.BareFill) this.fill(box, close, inner);
    else this.breakAll(box, close, inner);
  }

  /** Breaks each line between two marks, and gives each box there its own chance to fit. */
  private breakAll(after: number, before: number, depth: number): void {
    const { marks } = this;
    for (let mark = after + 1; mark < before; mark = marks.next(mark)) {
      const kind = marks.kind(mark);
      if (isBox(kind)) this.box(mark, depth);
      else if (isLine(kind)) this.break(mark, depth);
    }
  }

  /** As in Prettier, a chunk is measured without the text that follows the box. */
  private fill(box: number, close: number, depth: number): void {
    const { marks } = this;
    let previousFits = true;
    for (let start = box; start < close;) {
      let end = start + 1;
      while (end < close && !dividesChunks(marks.kind(end))) end = marks.next(end);
      const mayJoin = previousFits && marks.kind(start) !== Mark.HardLine;
      if (start > box && !(mayJoin && this.fits(start, end))) this.break(start, depth);
      previousFits = this.fits(start, end);
      if (!previousFits) this.breakAll(start, end, depth);
      start = end;
    }
  }

  private break(line: number, boxDepth: number): void {
    const { marks } = this;
    const kind = marks.kind(line);
    const depth = boxDepth - (leavesBox(kind) ? 1 : 0);
    this.limit = marks.width(line) + (takesSpace(kind) ? 1 : 0) + this.printWidth - depth * this.tabWidth;
    marks.setDepth(line, depth);
  }

  private fits(from: number, to: number): boolean {
    return this.marks.width(to) <= this.limit && this.marks.forced(from + 1) === this.marks.forced(to);
  }

  /** Text that follows a box must fit with it, up to the next place where the line may break. */
  private nextLine(mark: number): number {
    const { marks } = this;
    while (mark < marks.count - 1 && marks.kind(mark) < Mark.ForceBreak) mark++;
    return mark;
  }
}
