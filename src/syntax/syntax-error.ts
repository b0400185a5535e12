import type { Position } from "../source/lines.js";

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
  ) {
    super(`${file ?? "<css>"}:${line}:${column}: ${reason}`);
    this.line = line;
    this.column = column;
    this.offset = offset;
  }
}
