import { closeSync, fstatSync, openSync, readSync, statSync } from "node:fs";
import { MAX_FILE_BYTES, MAX_FILE_SIZE } from "../../source/limits.js";
import { codeOf, reasonOf, UserError } from "../errors.js";
import { onceFree, pause } from "./waiting.js";

const ROOM_FOR_PIPE = 1024 * 1024;

export function readFile(path: string): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = onceFree(() => openSync(path, "r"));
    return readAll(descriptor);
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(`Cannot be read: ${reasonOf(error)}`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** 0 for a file that cannot be asked, which reading it will explain. */
export function sizeOnDisk(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    return 0;
  }
}

/** Reads a file or a pipe to its end. */
export function readAll(descriptor: number): Buffer {
  const stats = fstatSync(descriptor);
  const { size } = stats;
  requireWithinLimit(size);
  // The byte to spare shows that a file has not grown.
  let buffer = Buffer.allocUnsafe(size > 0 ? size + 1 : ROOM_FOR_PIPE);
  let length = 0;
  for (let count; (count = readSome(descriptor, buffer, length)) > 0;) {
    length += count;
    if (length === size && stats.isFile()) break;
    requireWithinLimit(length);
    if (length === buffer.length) buffer = Buffer.concat([buffer], Math.min(length * 4, MAX_FILE_BYTES + 1));
  }
  return buffer.subarray(0, length);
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
