import { Char } from "./char.js";
import { LineIndex, type Position } from "./lines.js";
import type { Literal } from "./literal.js";
import { syntaxFor, type SyntaxName, type SyntaxOptions } from "./syntax-name.js";

export const BYTE_ORDER_MARK = "\ufeff";

/** How far past the end of the text a scanner may look. */
const LOOKAHEAD = 8;

/** Where the text of a `<style>` block stands, or that of a literal in a script. */
export interface Embedding {
  host: Source;
  start: number;
  literal?: Literal;
}

/** The decoded text of one stylesheet, or of a host with stylesheets in it. */
export class Source {
  /** The text after any byte-order mark. Every offset refers to it. */
  readonly text: string;
  readonly hasBom: boolean;
  private asciiness: boolean | undefined = undefined;
  private codeArray: Uint8Array | undefined = undefined;
  private lineIndex: LineIndex | undefined = undefined;

  constructor(
    text: string,
    readonly syntax: SyntaxName = "css",
    hasBom = text.startsWith(BYTE_ORDER_MARK),
    readonly embedding?: Embedding,
  ) {
    this.hasBom = hasBom;
    this.text = hasBom ? text.slice(1) : text;
  }

  /** For text that was printed or mended, where a U+FEFF that has come to stand first is no mark. */
  static verbatim(text: string, syntax: SyntaxName = "css"): Source {
    return new Source(text, syntax, false);
  }

  /** This stylesheet with other text. */
  rewritten(text: string): Source {
    return new Source(text, this.syntax, false, this.embedding);
  }

  /** The stylesheet between two offsets of a host. */
  block(start: number, end: number, syntax: SyntaxName): Source {
    return new Source(this.text.slice(start, end), syntax, false, { host: this, start });
  }

  get isAscii(): boolean {
    return (this.asciiness ??= Buffer.byteLength(this.text) === this.text.length);
  }

  /**
   * One byte for each unit of `text`, then `Char.End`. All of CSS's syntax is ASCII, and a typed
   * array is read much faster than a string, above all before the optimiser has run.
   */
  get codes(): Uint8Array {
    return (this.codeArray ??= codesOfText(this.text, this.isAscii));
  }

  /** The offset of this text in its file. */
  get start(): number {
    return this.embedding?.start ?? 0;
  }

  get end(): number {
    return this.offsetInFile(this.text.length);
  }

  offsetInFile(offset: number): number {
    return this.start + (this.embedding?.literal?.shifts.before(offset) ?? offset);
  }

  /** The offset in this text of one in the file. */
  offsetOf(inFile: number): number {
    const offset = inFile - this.start;
    return this.embedding?.literal?.shifts.after(offset) ?? offset;
  }

  get lines(): LineIndex {
    return (this.lineIndex ??= new LineIndex(this.text));
  }

  /** The position in the whole file of an offset in this text. */
  positionAt(offset: number): Position {
    return (this.embedding?.host ?? this).lines.positionAt(this.offsetInFile(offset));
  }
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

/** The text that the library was given to check. */
export function sourceOrScriptOf(text: string, options: SyntaxOptions): Source {
  return new Source(text, syntaxFor(options, text));
}

/** The text that it was given for anything else. */
export function sourceOf(text: string, options: SyntaxOptions): Source {
  if (options.syntax === "script") throw new TypeError('Only "check" and "fix" take the syntax "script"');
  return sourceOrScriptOf(text, options);
}
