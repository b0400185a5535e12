import { realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { absolutePath, foldCase, IS_WINDOWS } from "../../text/paths.js";

/**
 * The absolute path of what a user or an editor names. Windows finds a file in any letter case, but patterns and
 * reports need the case that it has on the disk. No link is followed.
 */
export function locate(name: string): string {
  return IS_WINDOWS ? spelledAsOnDisk(absolutePath(name)) : absolutePath(name);
}

function spelledAsOnDisk(path: string, real = realPathOf(path)): string {
  const [folder, name] = [dirname(path), basename(path)];
  if (folder === path) return path.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  return real !== undefined && foldCase(basename(real)) === foldCase(name)
    ? join(spelledAsOnDisk(folder, dirname(real)), basename(real))
    : join(spelledAsOnDisk(folder), name);
}

/** A pipe has no real path. Nor has a file that is missing, or cannot be read. */
export function realPathOf(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}
