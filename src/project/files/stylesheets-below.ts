import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { syntaxOfFile } from "../../source/syntax-name.js";
import { reasonOf, UserError } from "../errors.js";

/**
 * The relative path of every CSS file below a folder, for pairing it with another. Unlike the `Finder`, this obeys no
 * ignore file and lists a file under each of its names, since one that is left out would pass for unchanged.
 */
export function stylesheetsBelow(folder: string, ancestors: string[] = []): string[] {
  const { real, entries } = list(folder);
  if (ancestors.includes(real)) return [];
  return entries.flatMap((entry) => {
    const { name } = entry;
    const path = join(folder, name);
    if (!(entry.isDirectory() || (entry.isSymbolicLink() && isFolder(path)))) {
      return syntaxOfFile(name) === "css" && (entry.isFile() || entry.isSymbolicLink()) ? name : [];
    }
    if (name === "node_modules" || name === ".git") return [];
    return stylesheetsBelow(path, [...ancestors, real]).map((inner) => `${name}/${inner}`);
  });
}

function list(folder: string): { real: string; entries: Dirent[] } {
  try {
    return { real: realpathSync(folder), entries: readdirSync(folder, { withFileTypes: true }) };
  } catch (error) {
    throw new UserError(`${folder}: Cannot be read: ${reasonOf(error)}`);
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
