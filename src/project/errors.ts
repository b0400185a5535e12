import { FormatterBug } from "../format/safety/formatter-bug.js";
import { LimitError } from "../source/limits.js";

/** A failure whose message is all that the user needs. */
export class UserError extends Error {}

/** Bad settings hold for every file below them, so they end the run where one bad file would not. */
export class SettingsError extends UserError {}

const SYSTEM_REASONS: Partial<Record<string, string>> = {
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EBUSY: "another program has locked it",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of the path is not a folder",
  ELOOP: "its symbolic links form a loop",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be larger than allowed",
  EROFS: "the file system is read-only",
};

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Node gives U+FFFD for the bytes of a name that are not UTF-8, and so cannot find that file again. */
export function hasGarbledName(path: string): boolean {
  return path.includes("\ufffd");
}

/** Why a call to the system failed, in words. */
export function reasonOf(error: unknown): string {
  if (codeOf(error) === "ENOENT" && hasGarbledName((error as NodeJS.ErrnoException).path ?? "")) {
    return "its name is not valid UTF-8. Rename it";
  }
  return SYSTEM_REASONS[codeOf(error) ?? ""] ?? (error instanceof Error ? error.message : String(error));
}

/** What to tell the user of any failure. */
export function messageOf(error: unknown): string {
  if (error instanceof UserError || error instanceof LimitError) return error.message;
  if (error instanceof FormatterBug) return `Left alone. ${error.message}`;
  return `${String(error)}. This is a bug in css-tool; please report it`;
}
