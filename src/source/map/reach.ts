// A stylesheet is untrusted. What it names is read only from a regular file of the right kind that lies under
// the working folder or the stylesheet's own, by its name and by its real path.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { absolutePath, isInside } from "../../text/paths.js";
import { MAX_FILE_BYTES, MAX_FILE_SIZE } from "../limits.js";
import { MapError } from "./map-error.js";

/** A search for a source gives up in a project with more. */
const MOST_FOLDERS_SEARCHED = 2000;

/** The files that one stylesheet may lead to. */
export class Reach {
  readonly cwd = absolutePath(".");
  /** The stylesheet's own. */
  readonly folder: string;
  private readonly roots: string[];
  private listing: string[] | undefined;

  constructor(file: string | undefined) {
    this.folder = file === undefined ? this.cwd : dirname(absolutePath(file));
    this.roots = [this.cwd, this.folder].flatMap((root) => (existsSync(root) ? [root, realpathSync(root)] : root));
  }

  /** Asks the file system nothing. */
  includes(path: string): boolean {
    return this.roots.some((root) => isInside(root, path));
  }

  /** Throws a `MapError` that says why the file is not read. */
  read(path: string, kind: RegExp, kindName: string): Buffer {
    try {
      const real = this.includes(path) ? realpathSync(path) : path;
      if (!this.includes(real)) throw new MapError("lies outside the working folder and the stylesheet's own");
      const stats = statSync(real);
      if (!kind.test(real) || !stats.isFile()) throw new MapError(`is not ${kindName}`);
      if (stats.size > MAX_FILE_BYTES) throw new MapError(`is past the limit of ${MAX_FILE_SIZE}`);
      return readFileSync(real);
    } catch (error) {
      if (error instanceof MapError) throw error;
      throw new MapError((error as NodeJS.ErrnoException).code === "ENOENT" ? "does not exist" : "cannot be read");
    }
  }

  /** Whether a path that may be asked about leads nowhere. */
  lacks(path: string): boolean {
    return this.includes(path) && !existsSync(path);
  }

  /** The files under the working folder, outside hidden folders and `node_modules`. */
  projectFiles(): string[] {
    return (this.listing ??= filesUnder(this.cwd));
  }
}

function filesUnder(root: string): string[] {
  const files: string[] = [];
  const folders = [root];
  for (const folder of folders) {
    if (folders.length > MOST_FOLDERS_SEARCHED) return [];
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
        (entry.isDirectory() ? folders : files).push(join(folder, entry.name));
      }
    } catch {
      // A folder that cannot be read holds nothing that could be shown.
    }
  }
  return files;
}
