import { lstatSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { ancestorsOf, type Folders } from "../files/folders.js";
import { isFolder } from "../files/patterns.js";

const IN_MODULES = ".cache/css-tool/cache.json";

export interface CachePlace {
  file: string;
  /** The user chose the name, so another file may have it. */
  isNamed: boolean;
}

/** For `--cache`. ESLint and Stylelint take a folder for the location too. */
export function askedPlace(location: string | undefined, folders: Folders): CachePlace {
  if (location === undefined) return { file: join(packageFolder(folders), "node_modules", IN_MODULES), isNamed: false };
  const namesFolder = /[/\\]$/.test(location) || isFolder(location);
  return { file: namesFolder ? resolve(location, "css-tool-cache.json") : resolve(location), isNamed: true };
}

/** In the nearest `node_modules` of the project, if there is one and nobody could mind a file there. */
export function unaskedPlace(folders: Folders): CachePlace | undefined {
  const cwd = process.cwd();
  const holder = ancestorsOf(cwd, folders.repositoryOf(cwd) ?? packageFolder(folders)).find((folder) =>
    folders.has(folder, "node_modules"),
  );
  if (holder === undefined) return undefined;
  const modules = join(holder, "node_modules");
  const file = join(modules, IN_MODULES);
  try {
    // A `.cache` that root made in a user's project would shut out the user's other tools.
    const isOurs = process.getuid === undefined || statSync(modules).uid === process.getuid();
    return isOurs && ![dirname(file), dirname(dirname(file))].some(isLink) ? { file, isNamed: false } : undefined;
  } catch {
    return undefined;
  }
}

function packageFolder(folders: Folders): string {
  const manifest = folders.nearest(process.cwd(), "package.json");
  return manifest === undefined ? process.cwd() : dirname(manifest);
}

function isLink(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() === true;
}
