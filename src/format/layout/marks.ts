import { grown } from "../../source/grown.js";

/** A note on a line of output, saying how it may be wrapped. */
export const enum Mark {
  /** Opens a box that stays on one line if it fits; if not, each of its own lines breaks. */
  Group,
  /** A `Group` whose broken lines are indented. */
  IndentedGroup,
  /** An `IndentedGroup` that also puts as many chunks on each line as fit. `FillLine` divides them. */
  Fill,
  /** Opens a box that only fills, inside one that decides and indents. */
  BareFill,
  /** Opens a box that does nothing. */
  Plain,
  Close,
  /** Keeps every box around it from staying on one line. */
  ForceBreak,
  /** A space, or a line break. */
  Line,
  /** A `Line` before a closing bracket, which lines up with the text outside the box. */
  SpacedClosingLine,
  /** A `Line` that leaves an empty line when it breaks. */
  DoubleLine,
  /** A line break in any case, as after a `//` comment. It divides chunks, and counts as a `ForceBreak`. */
  HardLine,
  FillLine,
  /** A `FillLine` after which the text lines up with that outside the box. */
  OuterFillLine,
  /** Nothing, or a line break. */
  SoftLine,
  /** A `SoftLine` before a closing bracket, which lines up with the text outside the box. */
  ClosingLine,
}

export function isBox(mark: Mark): boolean {
  return mark <= Mark.Plain;
}

export function isLine(mark: Mark): boolean {
  return mark >= Mark.Line;
}

export function takesSpace(line: Mark): boolean {
  return line <= Mark.OuterFillLine;
}

export function leavesBox(line: Mark): boolean {
  return line === Mark.ClosingLine || line === Mark.SpacedClosingLine || line === Mark.OuterFillLine;
}

export function dividesChunks(mark: Mark): boolean {
  return mark >= Mark.HardLine && mark <= Mark.OuterFillLine;
}

/** The last four are filled in only for a line that is wrapped. */
const enum Field {
  Kind,
  /** In the output. */
  Position,
  /** Of the unbroken line up to the mark. */
  Width,
  /** The number of `ForceBreak`s before it. */
  Forced,
  /** The mark after it or, for a box, after its `Close`. */
  Next,
  /** The indentation after it if it breaks, or else `UNBROKEN`. */
  Depth,
  Count,
}

export const UNBROKEN = -1;

/** The marks on the line being written. */
export class Marks {
  count = 0;
  private fields = new Int32Array(256 * Field.Count);

  add(kind: Mark, position: number): number {
    const at = this.count * Field.Count;
    if (at === this.fields.length) this.grow();
    const { fields } = this;
    fields[at + Field.Kind] = kind;
    fields[at + Field.Position] = position;
    return this.count++;
  }

  kind(mark: number): Mark {
    return this.fields[mark * Field.Count + Field.Kind];
  }

  position(mark: number): number {
    return this.fields[mark * Field.Count + Field.Position];
  }

  width(mark: number): number {
    return this.fields[mark * Field.Count + Field.Width];
  }

  forced(mark: number): number {
    return this.fields[mark * Field.Count + Field.Forced];
  }

  next(mark: number): number {
    return this.fields[mark * Field.Count + Field.Next];
  }

  depth(mark: number): number {
    return this.fields[mark * Field.Count + Field.Depth];
  }

  setKind(mark: number, kind: Mark): void {
    this.fields[mark * Field.Count + Field.Kind] = kind;
  }

  setWidth(mark: number, width: number): void {
    this.fields[mark * Field.Count + Field.Width] = width;
  }

  setDepth(mark: number, depth: number): void {
    this.fields[mark * Field.Count + Field.Depth] = depth;
  }

  /** Pairs each box with its `Close`, and takes each byte for one column. */
  prepare(): void {
    const { fields, count } = this;
    const lineStart = fields[Field.Position];
    let forced = 0;
    // Until a box is closed, its `Next` is the box around it.
    let box = 0;
    for (let mark = 0, at = 0; mark < count; mark++, at += Field.Count) {
      const kind: Mark = fields[at + Field.Kind];
      fields[at + Field.Width] = fields[at + Field.Position] - lineStart;
      fields[at + Field.Forced] = forced;
      fields[at + Field.Depth] = UNBROKEN;
      fields[at + Field.Next] = isBox(kind) ? box : mark + 1;
      forced += kind === Mark.ForceBreak || kind === Mark.HardLine ? 1 : 0;
      if (isBox(kind)) box = mark;
      if (kind !== Mark.Close) continue;
      const next = box * Field.Count + Field.Next;
      box = fields[next];
      fields[next] = mark + 1;
    }
  }

  private grow(): void {
    this.fields = grown(this.fields, new Int32Array(this.fields.length * 2));
  }
}
