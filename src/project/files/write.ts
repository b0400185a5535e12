import { accessSync, constants, lstatSync, realpathSync, statSync } from "node:fs";
import { basename } from "node:path";
import { reasonOf, UserError } from "../errors.js";
import { holdInterrupts } from "./interrupts.js";
import { HalfWrittenError, overwrite } from "./overwrite.js";
import { readFile } from "./read.js";
import { type Access, isRefusal, StagedFile } from "./staged-file.js";
import { onceFree } from "./waiting.js";

const ANY_WRITE_PERMISSION = 0o222;
const READ_AND_WRITE = 0o666;

export interface Companion {
  path: string;
  content: Buffer;
}

/** Replaces a file that held `original` when it was read. After any error but a `HalfWrittenError`, it is as it was. */
export function replaceFile(path: string, original: Buffer, content: Buffer): void {
  explainingFailure(() => {
    const own = lstatSync(path);
    const real = own.isSymbolicLink() ? realpathSync(path) : path;
    const stats = real === path ? own : statSync(real);
    if (!stats.isFile()) throw new UserError("it is not a regular file");
    // A rename would get past the file's own permissions, and root gets past `access`.
    if ((stats.mode & ANY_WRITE_PERMISSION) === 0) throw new UserError("it is read-only");
    accessSync(real, constants.W_OK);
    // A new file would part from its hard links.
    const staged = stats.nlink === 1 ? stageIfAllowed(real, content, stats) : undefined;
    writeWith(staged, () => {
      const present = readFile(real);
      // Another name of the same file may have had its turn since this one was read.
      if (!present.equals(original) && !present.equals(content)) {
        throw new UserError("it was edited after css-tool read it");
      }
      if (!staged?.swapIn()) overwrite(real, present, content);
    });
  });
}

/**
 * Like `replaceFile`, and writes a companion, such as its source map, that nobody may read who may not read the
 * file. Both are written or neither is. A link in the companion's place is replaced, not followed.
 */
export function replaceWithCompanion(path: string, original: Buffer, content: Buffer, companion: Companion): void {
  const name = basename(companion.path);
  const { staged, mayOverwrite } = explainingFailure(() => {
    const { uid, gid, mode: ownMode } = statSync(path);
    const earlier = lstatSync(companion.path, { throwIfNoEntry: false });
    if (earlier && !earlier.isSymbolicLink() && (!earlier.isFile() || (earlier.mode & ANY_WRITE_PERMISSION) === 0)) {
      throw new UserError(`${name} is ${earlier.isFile() ? "read-only" : "not a regular file"}`);
    }
    const mode = ownMode & (earlier?.mode ?? ownMode) & READ_AND_WRITE;
    return {
      staged: new StagedFile(companion.path, companion.content, { uid, gid, mode }),
      mayOverwrite: earlier?.isFile() === true && earlier.nlink === 1 && (earlier.mode & READ_AND_WRITE) === mode,
    };
  });
  try {
    replaceFile(path, original, content);
  } catch (error) {
    staged.discard();
    throw error;
  }
  try {
    writeWith(staged, () => {
      if (staged.swapIn()) return;
      if (!mayOverwrite) throw new UserError("it cannot be replaced");
      overwrite(companion.path, readFile(companion.path), companion.content);
    });
  } catch (error) {
    replaceFile(path, content, original);
    throw new UserError(`Not written: ${name}: ${reasonOf(error)}`);
  }
}

function explainingFailure<Result>(write: () => Result): Result {
  holdInterrupts();
  try {
    return write();
  } catch (error) {
    throw error instanceof HalfWrittenError ? error : new UserError(`Not written: ${reasonOf(error)}`);
  }
}

function stageIfAllowed(path: string, content: Buffer, access: Access): StagedFile | undefined {
  try {
    return new StagedFile(path, content, access);
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

/** The staged file outlasts a write in place, so that the disk holds a whole text even if the run is killed. */
function writeWith(staged: StagedFile | undefined, write: () => void): void {
  try {
    onceFree(write);
  } catch (error) {
    if (staged === undefined || !(error instanceof HalfWrittenError)) throw error;
    staged.keep();
    throw new HalfWrittenError(`${error.message}. The whole text is beside it, in ${staged.name}`);
  } finally {
    staged?.discard();
  }
}
