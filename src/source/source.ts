import { isAscii } from "node:buffer";
import { Char } from "./char.js";
import { LineIndex, type Position } from "./lines.js";

export const BYTE_ORDER_MARK = "\ufeff";

/** How far past the end of the text a scanner may look. */
export const LOOKAHEAD = 8;

/** The decoded text of one stylesheet. */
export class Source {
  /** The text after any byte-order mark. Every offset refers to it. */
  readonly text: string;
  readonly hasBom: boolean;
  readonly isAscii: boolean;
  /**
   * One byte for each unit of `text`, then `Char.End`. All of CSS's syntax is ASCII, and a typed
   * array is read much faster than a string, above all before the optimiser has run.
   */
  readonly codes: Uint8Array;
  private lineIndex: LineIndex | undefined = undefined;

  /**
   * Valid UTF-8 is read a byte to a unit, without being decoded. For ASCII that is the text itself;
   * anything else is good for copying through, but its offsets and columns count bytes.
   */
  constructor(input: string | Buffer) {
    if (typeof input === "string") {
      this.hasBom = input.startsWith(BYTE_ORDER_MARK);
      this.text = this.hasBom ? input.slice(1) : input;
      this.isAscii = Buffer.byteLength(this.text) === this.text.length;
      this.codes = codesOfText(this.text, this.isAscii);
    } else {
      this.hasBom = false;
      this.text = input.toString("latin1");
      this.isAscii = isAscii(input);
      this.codes = codesOfBytes(input);
    }
  }

  get lines(): LineIndex {
    return (this.lineIndex ??= new LineIndex(this.text));
  }

  positionAt(offset: number): Position {
    return this.lines.positionAt(offset);
  }
}

/** Writes the end mark after the first `length` bytes of a buffer, so that a `Source` can use them where they lie. */
export function withEndMark(buffer: Buffer, length: number): Buffer {
  return buffer.fill(Char.End, length, length + LOOKAHEAD).subarray(0, length);
}

function codesOfBytes(bytes: Buffer): Uint8Array {
  const { buffer, byteOffset, length } = bytes;
  if (byteOffset + length + LOOKAHEAD <= buffer.byteLength) {
    const inPlace = new Uint8Array(buffer, byteOffset, length + LOOKAHEAD);
    if (inPlace[length] === Char.End) return inPlace;
  }
  const codes = new Uint8Array(length + LOOKAHEAD).fill(Char.End, length);
  codes.set(bytes);
  return codes;
}

function codesOfText(text: string, isAscii: boolean): Uint8Array {
  const buffer = Buffer.allocUnsafeSlow(text.length + LOOKAHEAD);
  buffer.write(text, "latin1");
  const codes = new Uint8Array(buffer.buffer).fill(Char.End, text.length);
  if (isAscii) return codes;
  for (const { index, 0: run } of text.matchAll(/[^\0-\x7f]+/g)) {
    codes.fill(Char.NonAscii, index, index + run.length);
  }
  return codes;
}
