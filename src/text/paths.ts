// Paths, by their text alone. Windows has many roots, and many spellings of one path, so `===` compares none of them.
import { isAbsolute, parse, relative, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";

export const IS_WINDOWS = sep === "\\";

/** The same for any two spellings of a name that the system takes for one. */
export function foldCase(name: string): string {
  return IS_WINDOWS ? name.toLowerCase() : name;
}

/** Without the `\\?\` that some Windows programs put first, and parts of Node take for a share. */
export function absolutePath(name: string): string {
  const path = resolve(name);
  if (!IS_WINDOWS) return path;
  return resolve(path.replace(/^\\\\[?.]\\UNC\\/i, "\\\\").replace(/^\\\\[?.]\\(?=[a-z]:)/i, ""));
}

/** The way from `folder` to `path`, with `/` on every system. To another drive or share, that is the whole path. */
export function relativePath(folder: string, path: string): string {
  // `relative` resolves both again, which adds up over a tree of files.
  const isBelow = path.startsWith(folder) && path[folder.length] === sep;
  return (isBelow ? path.slice(folder.length + 1) : wayBetween(folder, path)).replaceAll(sep, "/");
}

function wayBetween(folder: string, path: string): string {
  if (!IS_WINDOWS) return relative(folder, path);
  const [from, to] = [absolutePath(folder), absolutePath(path)];
  // `relative` would climb from one share to another of the same host, which no `..` does.
  return foldCase(parse(from).root) === foldCase(parse(to).root) ? relative(from, to) : to;
}

/** A path for reports. At the start of a line, GitHub Actions would take a name with `::` first for a command. */
export function displayPath(folder: string, path: string): string {
  return relativePath(folder, path).replace(/^\s*::/, "./$&");
}

/** The URL of what `relativePath` gives. */
export function urlOfPath(way: string): string {
  const text = way.toWellFormed();
  return isAbsolute(text) ? pathToFileURL(resolve(text)).href : text.split("/").map(encodeURIComponent).join("/");
}

export function isSamePath(one: string, other: string): boolean {
  return relativePath(one, other) === "";
}

export function isInside(folder: string, path: string): boolean {
  const way = relativePath(folder, path);
  return way !== ".." && !way.startsWith("../") && !isAbsolute(way);
}
