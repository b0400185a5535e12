import { join } from "node:path";
import type { Folders } from "../files/folders.js";
import { Gitignores } from "../files/gitignore.js";
import { isFile } from "../files/patterns.js";

const NOT_THE_PROJECT = new Set(["node_modules", ".git", ".hg"]);

/** The files of each folder of a project in turn, without those that Git ignores. No link to a folder is followed. */
export function* filesByFolder(root: string, folders: Folders, wants: (name: string) => boolean): Generator<string[]> {
  const gitignores = new Gitignores(folders, root, root);
  const waiting = [root];
  for (const folder of waiting) {
    const files: string[] = [];
    for (const name of folders.namesIn(folder)) {
      const entry = folders.listedEntry(folder, name);
      const isFolder = entry?.isDirectory() === true;
      if (isFolder ? NOT_THE_PROJECT.has(name) : !wants(name)) continue;
      const path = join(folder, name);
      if (gitignores.hides(path, isFolder)) continue;
      if (isFolder) waiting.push(path);
      else if (entry?.isFile() || isFile(path)) files.push(path);
    }
    yield files;
  }
}
