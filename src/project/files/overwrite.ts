import { closeSync, ftruncateSync, openSync, writeSync } from "node:fs";
import { reasonOf, UserError } from "../errors.js";

/** A write failed, and so did putting the file back. */
export class HalfWrittenError extends UserError {}

/** Rewrites in place a file that holds `original`, and puts that back on a failure. */
export function overwrite(path: string, original: Buffer, content: Buffer): void {
  const descriptor = openSync(path, "r+");
  let touched = 0;
  try {
    // The part past the old end goes first, so that a full disk shows before any byte is lost.
    for (let at = original.length; at < content.length;) at += writeSome(descriptor, content, at, content.length);
    const shared = Math.min(original.length, content.length);
    while (touched < shared) touched += writeSome(descriptor, content, touched, shared);
    if (content.length < original.length) ftruncateSync(descriptor, content.length);
  } catch (error) {
    try {
      // Only where it has grown: Windows does not cut a file that another program has mapped into its memory.
      if (content.length > original.length) ftruncateSync(descriptor, original.length);
      for (let at = 0; at < touched;) at += writeSome(descriptor, original, at, touched);
    } catch {
      throw new HalfWrittenError(`Written only in part: ${reasonOf(error)}`);
    }
    throw error;
  } finally {
    closeSync(descriptor);
  }
}

function writeSome(descriptor: number, bytes: Buffer, from: number, to: number): number {
  return writeSync(descriptor, bytes, from, to - from, from);
}
