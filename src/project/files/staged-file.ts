import {
  closeSync,
  fchmodSync,
  fchownSync,
  openSync,
  renameSync,
  type Stats,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { codeOf } from "../errors.js";
import { onceFree } from "./waiting.js";

const PERMISSIONS = 0o7777;

export type Access = Pick<Stats, "uid" | "gid" | "mode">;

/** The next content of a file, under a temporary name beside it, so that nobody ever reads half of that. */
export class StagedFile {
  readonly name = `.css-tool-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
  private readonly path: string;
  private isTemporary = true;

  constructor(
    private readonly target: string,
    content: Buffer | string,
    access?: Access,
  ) {
    this.path = join(dirname(target), this.name);
    const descriptor = openSync(this.path, "wx", access?.mode);
    try {
      try {
        writeFileSync(descriptor, content);
        if (access) copyOwnerAndMode(descriptor, access);
      } finally {
        closeSync(descriptor);
      }
    } catch (error) {
      this.discard();
      throw error;
    }
  }

  /** False if the rename is refused, as it is on Windows while any program has the target open. */
  swapIn(): boolean {
    try {
      renameSync(this.path, this.target);
    } catch (error) {
      if (isRefusal(error)) return false;
      throw error;
    }
    this.isTemporary = false;
    return true;
  }

  keep(): void {
    this.isTemporary = false;
  }

  /** Removes it, unless it was swapped in or is to be kept. */
  discard(): void {
    try {
      if (this.isTemporary) onceFree(() => unlinkSync(this.path));
    } catch {
      // A temporary file that stays must not hide how the write itself went.
    }
    this.isTemporary = false;
  }
}

/** Whether the system forbids a new file or a rename, where it may yet allow writing to the file that is there. */
export function isRefusal(error: unknown): boolean {
  return ["EPERM", "EACCES", "EBUSY", "EROFS"].includes(codeOf(error) ?? "");
}

function copyOwnerAndMode(descriptor: number, { uid, gid, mode }: Access): void {
  // Only root may give a file away, but any member of its group may keep that.
  for (const owner of [uid, -1]) {
    try {
      fchownSync(descriptor, owner, gid);
      break;
    } catch (error) {
      if (!["EPERM", "EINVAL", "ENOTSUP"].includes(codeOf(error) ?? "")) throw error;
    }
  }
  fchmodSync(descriptor, mode & PERMISSIONS);
}
