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

  /** Opens a box that turned out not to be needed. */
  Plain,
  Close,
  /** Keeps every box around it from staying on one line. */
  ForceBreak,
  /** A space, or a line break. */
  Line,
  /** A `Line` that leaves an empty line when it breaks. */
  DoubleLine,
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

export function dividesChunks(mark: Mark): boolean {
  return mark === Mark.FillLine || mark === Mark.OuterFillLine;
}

const enum Field {
  Kind,
  Position,
  Count,
}

/** The marks on the line being written, each with its position in the output. */
export class Marks {
  count = 0;
  private fields = new Int32Array(256 * Field.Count);

  add(kind: Mark, position: number): number {
    const at = this.count * Field.Count;
    if (at === this.fields.length) this.grow();
    this.fields[at + Field.Kind] = kind;
    this.fields[at + Field.Position] = position;
    return this.count++;
  }

  kind(mark: number): Mark {
    return this.fields[mark * Field.Count + Field.Kind];
  }

  setKind(mark: number, kind: Mark): void {
    this.fields[mark * Field.Count + Field.Kind] = kind;
  }

  position(mark: number): number {
    return this.fields[mark * Field.Count + Field.Position];
  }

  private grow(): void {
    const fields = new Int32Array(this.fields.length * 2);
    fields.set(this.fields);
    this.fields = fields;
  }
}
