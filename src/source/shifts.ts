import type { Edit, Range } from "../text/edits.js";
import { lastAtOrBefore } from "./by-offset.js";

/** Takes offsets across some edits, in either direction. */
export class Shifts {
  /** Where the text of each edit stands afterwards. */
  readonly written: Range[];

  /** The edits must be in order, and apart. */
  constructor(private readonly edits: Edit[]) {
    let growth = 0;
    this.written = edits.map(({ start, end, text }) => {
      const newStart = start + growth;
      growth += text.length - (end - start);
      return { start: newStart, end: newStart + text.length };
    });
  }

  /** The offset before the edits, of one after them. */
  before(offset: number): number {
    return across(offset, this.written, this.edits);
  }

  /** The offset after the edits, of one before them. What is inserted at the offset comes before it. */
  after(offset: number): number {
    return across(offset, this.edits, this.written);
  }
}

function across(offset: number, from: Range[], to: Range[]): number {
  const last = lastAtOrBefore(from.length, offset, (index) => from[index].start);
  if (last < 0) return offset;
  return offset < from[last].end
    ? Math.min(to[last].start + offset - from[last].start, to[last].end)
    : to[last].end + offset - from[last].end;
}
