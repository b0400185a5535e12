import type { FormatOptions } from "../options.js";
import { dividesChunks, isBox, isLine, Mark, type Marks, takesSpace } from "./marks.js";

/** The width of the text between two positions of the output. */
export type Measure = (start: number, end: number) => number;

/** Decides which marks of one overlong line become line breaks, in time linear in their number. */
export class LineBreaker {
  /** For each mark, the width of the unbroken line before it. */
  private readonly widths: number[] = [];
  /** For each mark, the number of `ForceBreak`s before it. */
  private readonly forced: number[] = [];
  /** For each box, its `Close`. */
  private readonly closes: Int32Array;
  /** Added to a mark's width, gives its column on the line where it now stands. */
  private shift = 0;

  /** The first and last of `marks` are a `Plain` box around the whole line. */
  constructor(
    private readonly marks: Marks,
    private readonly options: FormatOptions,
    measure: Measure,
    private readonly breakAt: (mark: number, depth: number) => void,
  ) {
    this.closes = new Int32Array(marks.count);
    const open: number[] = [];
    for (let mark = 0, width = 0, forced = 0; mark < marks.count; mark++) {
      if (mark > 0) width += measure(marks.position(mark - 1), marks.position(mark));
      this.widths.push(width);
      this.forced.push(forced);
      const kind = marks.kind(mark);
      if (isBox(kind)) open.push(mark);
      else if (kind === Mark.Close) this.closes[open.pop() ?? 0] = mark;
      else if (kind === Mark.ForceBreak) forced++;
    }
  }

  run(depth: number): void {
    this.shift = depth * this.options.tabWidth;
    this.box(0, depth);
  }

  private box(box: number, depth: number): void {
    const kind = this.marks.kind(box);
    const close = this.closes[box];
    if (kind <= Mark.Fill && this.fits(box, this.nextLine(close))) return;
    const inner = kind === Mark.Group || kind === Mark.BareFill || kind === Mark.Plain ? depth : depth + 1;
    if (kind === Mark.Fill || kind === Mark.BareFill) this.fill(box, close, inner);
    else this.breakAll(box, close, inner);
  }

  /** Breaks each line between two marks, and gives each box there its own chance to fit. */
  private breakAll(after: number, before: number, depth: number): void {
    for (let mark = after + 1; mark < before; mark = this.skip(mark)) {
      const kind = this.marks.kind(mark);
      if (isBox(kind)) this.box(mark, depth);
      else if (isLine(kind)) this.break(mark, depth);
    }
  }

  /** As in Prettier, a chunk is measured without the text that follows the box. */
  private fill(box: number, close: number, depth: number): void {
    let previousFits = true;
    for (let start = box; start < close;) {
      let end = start + 1;
      while (end < close && !dividesChunks(this.marks.kind(end))) end = this.skip(end);
      if (start > box && !(previousFits && this.fits(start, end))) this.break(start, depth);
      previousFits = this.fits(start, end);
      if (!previousFits) this.breakAll(start, end, depth);
      start = end;
    }
  }

  private break(line: number, boxDepth: number): void {
    const kind = this.marks.kind(line);
    const depth = kind === Mark.ClosingLine || kind === Mark.OuterFillLine ? boxDepth - 1 : boxDepth;
    const space = takesSpace(kind) ? 1 : 0;
    this.shift = depth * this.options.tabWidth - this.widths[line] - space;
    this.breakAt(line, depth);
  }

  private fits(from: number, to: number): boolean {
    return this.widths[to] + this.shift <= this.options.printWidth && this.forced[from] === this.forced[to];
  }

  /** Text that follows a box must fit with it, up to the next place where the line may break. */
  private nextLine(mark: number): number {
    while (mark < this.marks.count - 1 && this.marks.kind(mark) < Mark.ForceBreak) mark++;
    return mark;
  }

  private skip(mark: number): number {
    return (isBox(this.marks.kind(mark)) ? this.closes[mark] : mark) + 1;
  }
}
