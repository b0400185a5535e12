import type { Position } from "../source/lines.js";
import type { OriginalPosition } from "../source/map/origins.js";

/** CSS that cannot be read or formatted, and the place of its first mistake. */
export class CssSyntaxError extends Error {
  override readonly name = "CssSyntaxError";
  readonly line: number;
  readonly column: number;
  readonly offset: number;

  constructor(
    /** What is wrong, without the place. */
    readonly reason: string,
    { line, column, offset }: Position,
    readonly file?: string,
    /** Where a source map says that it was typed. */
    readonly original?: OriginalPosition,
  ) {
    const place = original ?? { file: file ?? "<css>", line, column };
    super(`${place.file}:${place.line}:${place.column}: ${reason}`);
    this.line = line;
    this.column = column;
    this.offset = offset;
  }
}
