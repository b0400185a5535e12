import { ByteWriter } from "../../source/byte-writer.js";
import { Char, toLowerCode } from "../../source/char.js";
import { LOOKAHEAD, type Source } from "../../source/source.js";
import { displayWidth } from "../../source/width.js";
import { type FormatOptions, lineEndFor } from "../options.js";
import { LineBreaker, type Measure } from "./line-breaker.js";
import { Mark, Marks, takesSpace } from "./marks.js";

/**
 * Lines of output. Each is written unbroken, with marks where it may break. Nearly all lines fit,
 * and their marks are dropped unread; only one that overflows is measured and written again.
 */
export class Layout extends ByteWriter {
  /** The indentation of the next line. */
  depth = 0;
  private lineDepth = 0;
  private mustBreak = false;
  private mayWrap = true;
  private readonly marks = new Marks();
  private readonly lineEnd: string;

  constructor(
    source: Source,
    private readonly options: FormatOptions,
  ) {
    // Enough for minified input; the part that stays untouched takes no memory.
    super(source, source.text.length * 2 + 256);
    this.lineEnd = lineEndFor(source.text, options);
    this.marks.add(Mark.Plain, 0);
  }

  /** Writes any text, with its line ends changed to those of the output. */
  text(text: string): void {
    this.utf8(text.replace(/\r\n?|\n/g, this.lineEnd));
  }

  /** Writes the source between two offsets, as `text` would. */
  copy(start: number, end: number): void {
    if (!this.copyAscii(start, end, Char.Space)) this.text(this.source.text.slice(start, end));
  }

  copyInLowerCase(start: number, end: number): void {
    const from = this.length;
    this.copy(start, end);
    const { bytes, length } = this;
    for (let at = from; at < length; at++) bytes[at] = toLowerCode(bytes[at]);
  }

  /** What has been written; and the same followed by `Char.End`, for the scanner. */
  finish(): { output: Buffer; codes: Uint8Array } {
    this.reserve(LOOKAHEAD);
    this.bytes.fill(Char.End, this.length, this.length + LOOKAHEAD);
    return { output: this.view(0, this.length), codes: this.bytes };
  }

  /** Adds a mark that takes no room, and returns it for `revise`. */
  mark(kind: Mark): number {
    return this.marks.add(kind, this.length);
  }

  /** Changes the kind of a box, once its contents have shown what it should be. */
  revise(box: number, kind: Mark): void {
    this.marks.setKind(box, kind);
  }

  /** Adds a mark that is a space until it breaks. */
  line(kind: Mark): void {
    this.mark(kind);
    this.char(Char.Space);
  }

  forceBreak(): void {
    this.mark(Mark.ForceBreak);
    this.mustBreak = true;
  }

  /** Ends the line and indents the next. No box may be open. */
  newline(): void {
    this.settle();
    this.ascii(this.lineEnd);
    this.startLine();
  }

  /** Like `newline`, with an empty line between the two. */
  blankLine(): void {
    this.settle();
    this.ascii(this.lineEnd);
    this.newline();
  }

  /** Lets this line overflow. */
  keepUnbroken(): void {
    this.mayWrap = false;
  }

  /** Wraps the line if it overflows. */
  private settle(): void {
    const { marks, options } = this;
    if (marks.count === 1) return;
    // No character is wider than its bytes are many, so a line that fits by bytes fits.
    const bytes = this.length - marks.position(0);
    if (this.mustBreak || (this.mayWrap && this.lineDepth * options.tabWidth + bytes > options.printWidth)) this.wrap();
    marks.count = 1;
  }

  private startLine(): void {
    this.indent(this.depth);
    this.lineDepth = this.depth;
    this.mustBreak = false;
    this.mayWrap = true;
    this.marks.count = 0;
    this.mark(Mark.Plain);
  }

  private indent(depth: number): void {
    const { useTabs, tabWidth } = this.options;
    const count = useTabs ? depth : depth * tabWidth;
    this.reserve(count);
    const { bytes, length } = this;
    for (let index = 0; index < count; index++) bytes[length + index] = useTabs ? Char.Tab : Char.Space;
    this.length += count;
  }

  private wrap(): void {
    const { marks } = this;
    const start = marks.position(0);
    const end = this.length;
    this.mark(Mark.Close);
    const measure: Measure = this.source.isAscii
      ? (from, to) => to - from
      : (from, to) => displayWidth(this.view(from, to).toString());
    const unbroken = this.bytes.slice(start, end);
    let written = start;
    const writeUpTo = (position: number): void => {
      this.reserve(position - written);
      while (written < position) this.bytes[this.length++] = unbroken[written++ - start];
    };
    const breaker = new LineBreaker(marks, this.options, measure, (mark, depth) => {
      writeUpTo(marks.position(mark));
      if (takesSpace(marks.kind(mark))) written++;
      if (marks.kind(mark) === Mark.DoubleLine) this.ascii(this.lineEnd);
      this.ascii(this.lineEnd);
      this.indent(depth);
    });
    this.length = start;
    breaker.run(this.lineDepth);
    writeUpTo(end);
  }
}
