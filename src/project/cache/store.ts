// The file of the cache. Anything may have happened to it, and nothing here throws.
import { lstatSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { StagedFile } from "../files/staged-file.js";
import { isTable, type Table } from "../settings/read.js";
import type { CachePlace } from "./place.js";

/** How every cache starts. A named file that starts otherwise is somebody's own, and is not replaced. */
const MARK = '{"css-tool-cache":';

/** Larger than any that css-tool writes. */
const LARGEST_FILE = 32 * 1024 * 1024;

/** The entries of each command: none if the file is missing, damaged or of another build. Undefined if it must stay. */
export function readStore({ file, isNamed }: CachePlace, build: string): Table | undefined {
  let text: string;
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats === undefined) return {};
    if (!stats.isFile()) return undefined;
    if (stats.size > LARGEST_FILE) return isNamed ? undefined : {};
    text = readFileSync(file, "utf8");
  } catch {
    return undefined;
  }
  return entriesIn(text, build) ?? (!isNamed || MARK.startsWith(text.slice(0, MARK.length)) ? {} : undefined);
}

function entriesIn(text: string, build: string): Table | undefined {
  try {
    const { "css-tool-cache": writer, entries } = JSON.parse(text) as Table;
    return writer === build && isTable(entries) ? entries : undefined;
  } catch {
    return undefined;
  }
}

/** Returns whether that worked. */
export function writeStore({ file }: CachePlace, build: string, entries: Table): boolean {
  const text = JSON.stringify({ "css-tool-cache": build, entries });
  let staged: StagedFile | undefined;
  try {
    mkdirSync(dirname(file), { recursive: true });
    staged = new StagedFile(file, text);
    if (staged.swapIn()) return true;
    if (!lstatSync(file).isFile()) return false;
    // Another program has it open. A run that reads half of it meanwhile only finds it damaged.
    writeFileSync(file, text);
    return true;
  } catch {
    return false;
  } finally {
    staged?.discard();
  }
}
