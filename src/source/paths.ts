import { isAbsolute, relative, sep } from "node:path";

/** The way from `folder` to `path`, with `/` on every system. */
export function relativePath(folder: string, path: string): string {
  // `relative` resolves both again, which adds up over a tree of files.
  const isBelow = path.startsWith(folder) && path[folder.length] === sep;
  return (isBelow ? path.slice(folder.length + 1) : relative(folder, path)).replaceAll(sep, "/");
}

export function isInside(folder: string, path: string): boolean {
  const way = relativePath(folder, path);
  return way !== ".." && !way.startsWith("../") && !isAbsolute(way);
}
