import { dirname } from "node:path";
import type { Ignore } from "ignore";
import { isInside, isSamePath, relativePath } from "../../text/paths.js";

export interface IgnoreOptions {
  /** What the patterns are relative to, if not the folder of their file. */
  folder?: string;
  ignoresCase?: boolean;
}

/** Patterns in the syntax of `.gitignore`, and the file that holds them. */
export class IgnoreList {
  private readonly folder: string;
  private readonly matcher: Ignore;

  constructor(
    readonly file: string,
    patterns: string | string[],
    { folder = dirname(file), ignoresCase = false }: IgnoreOptions = {},
  ) {
    this.folder = folder;
    this.matcher = require("ignore")({ ignorecase: ignoresCase, allowRelativePaths: true }).add(patterns);
  }

  /**
   * True if the path or a folder above it is ignored, false if a `!` pattern brings it back, undefined if no
   * pattern fits.
   */
  verdict(path: string, isFolder: boolean): boolean | undefined {
    if (!isInside(this.folder, path) || isSamePath(this.folder, path)) return undefined;
    const { ignored, unignored } = this.matcher.test(relativePath(this.folder, path) + (isFolder ? "/" : ""));
    return ignored || unignored ? ignored : undefined;
  }

  /** For a folder that another list has brought back: what is in it is then judged by its own name. */
  admit(folder: string): void {
    if (!this.verdict(folder, true)) return;
    this.matcher.add([`!/${relativePath(this.folder, folder).replace(/[\\*?[\] ]/g, "\\$&")}/`]);
  }
}
