import { type Dirent, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { isSamePath } from "../../text/paths.js";
import { isFile } from "./patterns.js";

/** Folder listings, each read once. Settings and ignore files are found in them without further calls. */
export class Folders {
  private readonly listings = new Map<string, Map<string, Dirent>>();

  /** Throws if the folder cannot be read. */
  list(folder: string): Map<string, Dirent> {
    let listing = this.listings.get(folder);
    if (listing === undefined) {
      listing = new Map();
      for (const entry of readdirSync(folder, { withFileTypes: true })) listing.set(entry.name, entry);
      this.listings.set(folder, listing);
    }
    return listing;
  }

  entry(folder: string, name: string): Dirent | undefined {
    try {
      return this.list(folder).get(name);
    } catch {
      return undefined;
    }
  }

  /** Like `entry`, but only in a folder that has been read already. */
  listedEntry(folder: string, name: string): Dirent | undefined {
    return this.listings.get(folder)?.get(name);
  }

  /** None for a folder that cannot be read. */
  namesIn(folder: string): string[] {
    try {
      return [...this.list(folder).keys()];
    } catch {
      return [];
    }
  }

  has(folder: string, name: string): boolean {
    return this.entry(folder, name) !== undefined;
  }

  /** Not a folder of that name, nor a pipe, which would never be read to its end. */
  hasFile(folder: string, name: string): boolean {
    const entry = this.entry(folder, name);
    return entry !== undefined && (entry.isFile() || isFile(join(folder, name)));
  }

  /** The root of the repository that holds `folder`, if one does. */
  repositoryOf(folder: string): string | undefined {
    return ancestorsOf(folder).find((ancestor) => this.has(ancestor, ".git") || this.has(ancestor, ".hg"));
  }

  /** The root of the project that holds `folder`: its repository, or else `cwd` if it lies in that, or else itself. */
  projectOf(folder: string, cwd: string): string {
    return this.repositoryOf(folder) ?? ancestorsOf(folder).find((ancestor) => isSamePath(cwd, ancestor)) ?? folder;
  }

  /** The path of the nearest file called `name`, from `folder` up to the root of its repository. */
  nearest(folder: string, name: string): string | undefined {
    const holder = ancestorsOf(folder, this.repositoryOf(folder)).find((ancestor) => this.hasFile(ancestor, name));
    return holder === undefined ? undefined : join(holder, name);
  }
}

/** `folder` and those above it, nearest first, up to `top`, which is spelt as one of them. */
export function ancestorsOf(folder: string, top?: string): string[] {
  const ancestors = [folder];
  while (folder !== top && dirname(folder) !== folder) ancestors.push((folder = dirname(folder)));
  return ancestors;
}
