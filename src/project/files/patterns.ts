import { existsSync, statSync } from "node:fs";
import { parse, resolve } from "node:path";
import { isInside, relativePath } from "../../text/paths.js";
import { hasGarbledName } from "../errors.js";
import { locate } from "./locate.js";

/** A pattern split into the folder that exists, whatever brackets its name holds, and the rest. */
export interface Glob {
  base: string;
  pattern: string;
}

/** An argument as a path. Where nothing has that very name, a backslash is a Windows separator. */
export function withSlashes(argument: string): string {
  return existsSync(argument) ? argument : argument.replaceAll("\\", "/");
}

export function splitGlob(argument: string): Glob {
  const segments = argument.split("/");
  let count = segments.length - 1;
  const baseOf = (): string => resolve(count === 0 ? "." : `${segments.slice(0, count).join("/")}/`);
  // `//host/share/` is one root, even where it cannot be reached.
  const inRoot = parse(argument).root.split("/").length - 1;
  while (count > inRoot && !isFolder(baseOf())) count--;
  return { base: locate(baseOf()), pattern: segments.slice(count).join("/") };
}

/** Follows links. */
export function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

export function isPattern(text: string): boolean {
  return /[*?]|\[[^[\]]*\]|\{[^{}]*\}|[!+@]\(/.test(text);
}

/** The files and links that fit, sorted. Linked folders are not followed, so that a loop is harmless. */
export function expandGlob({ base, pattern }: Glob): string[] {
  const ignore = ["**/.git/**", ...(pattern.includes("node_modules") ? [] : ["**/node_modules/**"])];
  const found = require("fast-glob").sync(pattern, {
    cwd: base,
    dot: true,
    onlyFiles: false,
    followSymbolicLinks: false,
    suppressErrors: true,
    ignore,
  });
  return found
    .sort()
    .map((path) => resolve(base, path))
    .filter((path) => isFile(path) || hasGarbledName(path));
}

/** A test for the paths that a `!pattern` argument takes away, given without its `!`. */
export function exclusionOf(argument: string): (path: string) => boolean {
  if (existsSync(argument)) return (path) => isInside(resolve(argument), path);
  const { base, pattern } = splitGlob(argument);
  const fits = require("picomatch")([pattern, `${pattern.replace(/\/$/, "")}/**`], { dot: true });
  return (path) => isInside(base, path) && fits(relativePath(base, path));
}
