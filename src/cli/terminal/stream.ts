import { fstatSync, writeSync } from "node:fs";
import { codeOf, reasonOf, UserError } from "../../project/errors.js";
import { pause } from "../../project/files/waiting.js";

const FLUSH_AT = 64 * 1024;

export const enum Descriptor {
  Input,
  Output,
  Error,
}

export function isTerminal(descriptor: Descriptor): boolean {
  try {
    // The first test spares pipes and files the loading of Node's network modules.
    return fstatSync(descriptor).isCharacterDevice() && require("node:tty").isatty(descriptor);
  } catch {
    return false;
  }
}

/** Standard output or error. Writes wait for the reader, so memory stays flat however slow it is. */
export class Stream {
  readonly isTerminal: boolean;
  /** The reader has gone, as `head` does. What is written from then on is dropped. */
  isClosed = false;
  private pending = "";

  constructor(private readonly descriptor: Descriptor.Output | Descriptor.Error) {
    this.isTerminal = isTerminal(descriptor);
  }

  /** The width of the terminal; without one, any. */
  get columns(): number {
    return (this.isTerminal && process.stdout.columns) || Infinity;
  }

  write(text: string): void {
    this.pending += text;
    if (this.pending.length >= FLUSH_AT) this.flush();
  }

  writeBytes(bytes: Uint8Array): void {
    this.flush();
    this.send(bytes);
  }

  flush(): void {
    const { pending } = this;
    this.pending = "";
    if (pending !== "") this.send(Buffer.from(pending));
  }

  private send(bytes: Uint8Array): void {
    // Only Node's own stream converts for the Windows console.
    if (this.isTerminal) {
      return void (this.descriptor === Descriptor.Output ? process.stdout : process.stderr).write(Buffer.from(bytes));
    }
    for (let sent = 0; sent < bytes.length && !this.isClosed;) {
      try {
        sent += writeSync(this.descriptor, bytes, sent);
      } catch (error) {
        this.recover(error);
      }
    }
  }

  private recover(error: unknown): void {
    const code = codeOf(error);
    if (code === "EAGAIN") return pause();
    this.isClosed = true;
    const readerLeft = code === "EPIPE" || code === "EOF" || code === "ECONNRESET";
    if (!readerLeft && this.descriptor === Descriptor.Output) {
      throw new UserError(`Cannot write the output: ${reasonOf(error)}`);
    }
  }
}
