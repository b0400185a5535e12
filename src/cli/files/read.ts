import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { MAX_FILE_BYTES, MAX_FILE_SIZE } from "../../source/limits.js";
import { LOOKAHEAD, withEndMark } from "../../source/source.js";
import { Slot, Workspace } from "../../source/workspace.js";
import { codeOf, reasonOf, UserError } from "../errors.js";
import { Descriptor, pause } from "../terminal/stream.js";

/** Pages that stay untouched take no memory. */
const ROOM_FOR_PIPE = 8 * 1024 * 1024;

export function readFile(path: string, workspace = Workspace.single()): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    return readAll(descriptor, workspace);
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(`Cannot be read: ${reasonOf(error)}`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

let piped: Buffer | undefined;

/** May be asked again: some commands first need to know whether there is any. */
export function readStandardInput(): Buffer {
  try {
    return (piped ??= readAll(Descriptor.Input, Workspace.single()));
  } catch (error) {
    throw new UserError(`Standard input: ${error instanceof UserError ? error.message : reasonOf(error)}`);
  }
}

function readAll(descriptor: number, workspace: Workspace): Buffer {
  const { size } = fstatSync(descriptor);
  requireWithinLimit(size);
  const room = (length: number): Buffer => Buffer.from(workspace.bytes(Slot.Input, length + LOOKAHEAD).buffer);
  let buffer = room(size > 0 ? size : ROOM_FOR_PIPE);
  let length = 0;
  for (let count; (count = readSome(descriptor, buffer, length)) > 0;) {
    length += count;
    requireWithinLimit(length);
    if (length + LOOKAHEAD <= buffer.length) continue;
    const larger = room(MAX_FILE_BYTES);
    buffer.copy(larger);
    buffer = larger;
  }
  return withEndMark(buffer, length);
}

function readSome(descriptor: number, buffer: Buffer, at: number): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer, at, buffer.length - at, null);
    } catch (error) {
      if (codeOf(error) === "EOF") return 0;
      if (codeOf(error) !== "EAGAIN") throw error;
      pause();
    }
  }
}

function requireWithinLimit(size: number): void {
  if (size > MAX_FILE_BYTES) throw new UserError(`Larger than the limit of ${MAX_FILE_SIZE}`);
}
