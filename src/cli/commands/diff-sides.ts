// The files that `diff` compares.
import { statSync } from "node:fs";
import { join } from "node:path";
import { notComparable } from "../../compare/compare.js";
import { reasonOf, UserError } from "../../project/errors.js";
import { STANDARD_INPUT } from "../../project/files/finder.js";
import { requireSyntax, requireText } from "../../project/files/kinds.js";
import { readFile } from "../../project/files/read.js";
import { stylesheetsBelow } from "../../project/files/stylesheets-below.js";
import { EncodedFile } from "../../source/encoded-file.js";
import { readStandardInput } from "../terminal/standard-input.js";

/** Two paths, or `-`. In folders, one of them may be missing. */
export interface FilePair {
  before?: string;
  after?: string;
  /** Relative to the folders. */
  file?: string;
}

export function filePairsOf(before: string, after: string): FilePair[] {
  if (before === STANDARD_INPUT && after === STANDARD_INPUT) throw new UserError('Only one side can be "-"');
  const folders = [before, after].filter(isFolder);
  if (folders.length === 0) return [{ before, after }];
  if (folders.length === 1) {
    const file = folders[0] === before ? after : before;
    throw new UserError(`"${folders[0]}" is a folder, and "${file}" is not. Name two files or two folders`);
  }
  const [earlier, later] = folders.map((folder) => new Set(stylesheetsBelow(folder)));
  if (earlier.size + later.size === 0) {
    throw new UserError(
      `No CSS file found in "${before}" or "${after}". For SCSS or Less, compare what it compiles to`,
    );
  }
  return [...new Set([...earlier, ...later])].sort().map((file) => ({
    file,
    before: earlier.has(file) ? join(before, file) : undefined,
    after: later.has(file) ? join(after, file) : undefined,
  }));
}

function isFolder(path: string): boolean {
  try {
    return path !== STANDARD_INPUT && statSync(path).isDirectory();
  } catch (error) {
    throw new UserError(`${path}: Cannot be read: ${reasonOf(error)}`);
  }
}

/** `name` is the path that it has, or stands for. */
export function readCss(path: string, name: string): EncodedFile {
  const refusal = notComparable(requireSyntax(name));
  if (refusal !== undefined) throw new UserError(refusal);
  const bytes = path === STANDARD_INPUT ? readStandardInput() : readFile(path);
  requireText(bytes);
  return new EncodedFile(bytes);
}
