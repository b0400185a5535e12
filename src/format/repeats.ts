import { ByteWriter } from "../source/byte-writer.js";
import { Contents } from "../syntax/block-contents.js";

/** The output for one declaration, or for the head of a rule up to and with its `{`. */
export interface Printed {
  start: number;
  end: number;
  /** The safety check has compared it with the text that it was printed for. */
  isVerified: boolean;
}

/** Keys are slices, which keep their whole stylesheet alive, so all is forgotten after this much input. */
const MOST_INPUT_BYTES = 8 * 1024 * 1024;
const MOST_ENTRIES = 20_000;
const LONGEST_TEXT = 2000;

/**
 * Stylesheets repeat themselves, so each distinct statement is printed and verified once. Good for one set
 * of options.
 */
export class Repeats {
  readonly output = new ByteWriter(new Uint8Array(1024 * 1024));
  /** What was used for each node of the current stylesheet. */
  ofNode: (Printed | undefined)[] = [];
  private tables: (Map<string, Printed> | undefined)[] = [];
  private entries = 0;
  private inputBytes = 0;

  startStylesheet(bytes: number, nodes: number): void {
    this.ofNode = new Array<Printed | undefined>(nodes).fill(undefined);
    this.inputBytes += bytes;
    if (this.inputBytes < MOST_INPUT_BYTES && this.entries < MOST_ENTRIES) return;
    this.tables = [];
    this.inputBytes = this.entries = this.output.length = 0;
  }

  /** The same text is printed the same at the same depth, in the same kind of block. */
  tableFor(depth: number, contents: Contents): Map<string, Printed> {
    return (this.tables[depth * (Contents.Data + 1) + contents] ??= new Map<string, Printed>());
  }

  remember(table: Map<string, Printed>, text: string, from: ByteWriter, start: number): Printed | undefined {
    const { output } = this;
    if (this.entries >= MOST_ENTRIES || text.length > LONGEST_TEXT) return undefined;
    const printed = { start: output.length, end: output.length + from.length - start, isVerified: false };
    output.append(from.bytes, start, from.length);
    table.set(text, printed);
    this.entries++;
    return printed;
  }
}
