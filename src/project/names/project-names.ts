// Fills the index of names from the disk, and from text that a front has in hand.
import { statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { NameIndex } from "../../names/name-index.js";
import { type Resolver, resolverOf } from "../../names/resolver.js";
import { summarize } from "../../names/summarize.js";
import type { Summary } from "../../names/summary.js";
import { EncodedFile } from "../../source/encoded-file.js";
import type { Source } from "../../source/source.js";
import { isScriptName, type SyntaxName, syntaxOfFile } from "../../source/syntax-name.js";
import { isInside, relativePath } from "../../text/paths.js";
import { Folders } from "../files/folders.js";
import { realPathOf } from "../files/locate.js";
import { readFile } from "../files/read.js";
import { ImportFinder } from "./imports.js";
import { filesByFolder } from "./walk.js";

/** More are no project, but a home folder or a whole disk. */
export const MOST_FOLDERS = 50_000;

/** Files that are not indexed, but may hold a name. */
const MAY_HOLD_NAMES = /\.(?:sass|styl|mdx|php|erb|twig|liquid|njk|hbs|cshtml|razor|svg)$/i;

export interface NamesRequest {
  /** The folders whose stylesheets and scripts are all read. */
  roots: string[];
  loadPathsOf(path: string): string[];
  /** By `identityOf`, the files whose text the front gives in place of the disk. An editor keeps this up to date. */
  ownFiles: ReadonlyMap<string, () => Source>;
}

/** Files are known by their real paths, so that two ways to one are one. */
export class ProjectNames {
  readonly index = new NameIndex();
  /** False while not every file has been read. */
  isComplete = false;
  /** The files of the project that may hold names, but are in another language, or could not be read. */
  others: string[] = [];
  private readonly roots: string[];
  /** For each file, what shows that its summary is still true: its date on the disk, and a digest of its text. */
  private readonly states = new Map<string, { date?: string; digest: string }>();
  private finder: ImportFinder;

  constructor(private readonly request: NamesRequest) {
    this.roots = request.roots.map(identityOf);
    this.finder = this.finderWith(new Folders());
  }

  get resolver(): Resolver {
    return resolverOf(this.index);
  }

  /** Reads what has changed since the last time. It pauses often, so that a server can answer in between. */
  *load(): Generator<void> {
    const folders = new Folders();
    const wanted = new Set(this.request.ownFiles.keys());
    const others: string[] = [];
    let walked = 0;
    for (const root of this.roots) {
      for (const paths of filesByFolder(root, folders, (name) => isIndexed(name) || MAY_HOLD_NAMES.test(name))) {
        if (++walked > MOST_FOLDERS) break;
        for (const path of paths) {
          if (!isIndexed(path)) others.push(path);
          else wanted.add(folders.listedEntry(dirname(path), basename(path))?.isFile() ? path : identityOf(path));
        }
        yield;
      }
    }
    this.finder = this.finderWith(folders);
    for (const path of wanted) {
      const summary = this.refresh(path);
      if (summary === undefined) others.push(path);
      else for (const target of this.follow(summary)) wanted.add(target);
      yield;
    }
    const { ownFiles } = this.request;
    for (const path of this.index.files.keys()) if (!wanted.has(path) && !ownFiles.has(path)) this.forget(path);
    [this.others, this.isComplete] = [others, walked <= MOST_FOLDERS];
  }

  /** Takes the text of one file, by any path. */
  update(path: string, source: Source): Summary {
    const identity = identityOf(path);
    const known = this.index.files.get(identity);
    const summary = this.summaryOf(identity, source);
    if (summary !== known) this.readImportsOf(summary);
    return summary;
  }

  /** Takes the text that a file has now, by its path in the index. */
  reread(path: string): void {
    const summary = this.refresh(path);
    if (summary) this.readImportsOf(summary);
  }

  /** The text that a file has now, by its path in the index. */
  sourceOf(path: string): Source {
    return this.request.ownFiles.get(path)?.() ?? new EncodedFile(readFile(path), syntaxOfIndexed(path)).source;
  }

  isInPackage(path: string): boolean {
    return !this.roots.some(
      (root) => isInside(root, path) && !relativePath(root, path).split("/").includes("node_modules"),
    );
  }

  /** Only those that are imported for the first time. */
  private readImportsOf(file: Summary): void {
    const waiting = [file];
    for (const importer of waiting) {
      for (const target of this.follow(importer)) {
        const imported = this.index.files.has(target) ? undefined : this.refresh(target);
        if (imported) waiting.push(imported);
      }
    }
  }

  private refresh(path: string): Summary | undefined {
    try {
      const own = this.request.ownFiles.get(path);
      if (own) return this.summaryOf(path, own());
      const stats = statSync(path);
      if (!stats.isFile() || !isIndexed(path)) return undefined;
      const date = `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}`;
      return this.states.get(path)?.date === date
        ? this.index.files.get(path)
        : this.summaryOf(path, this.sourceOf(path), date);
    } catch {
      // It is reported if its own turn comes.
      this.forget(path);
      return undefined;
    }
  }

  private summaryOf(path: string, source: Source, date?: string): Summary {
    const digest = require("node:crypto").createHash("sha1").update(source.syntax).update(source.text).digest("base64");
    const known = this.states.get(path)?.digest === digest ? this.index.files.get(path) : undefined;
    const summary = known ?? summarize(path, source);
    if (summary !== known) this.index.set(summary);
    this.states.set(path, { date, digest });
    return summary;
  }

  /** Finds the files that one imports. */
  private follow({ links }: Summary): string[] {
    return links.flatMap((link) => {
      const targets = this.finder.targetsOf(link);
      this.index.setTargets(link, targets);
      return targets ?? [];
    });
  }

  private forget(path: string): void {
    this.index.delete(path);
    this.states.delete(path);
  }

  private finderWith(folders: Folders): ImportFinder {
    return new ImportFinder(this.roots, folders, (path) =>
      this.isInPackage(path) ? this.allLoadPaths() : this.request.loadPathsOf(path),
    );
  }

  /** A package is compiled with the project's settings, and its own are not read. */
  private allLoadPaths(): string[] {
    return this.roots.flatMap((root) => this.request.loadPathsOf(join(root, "any")));
  }
}

function isIndexed(name: string): boolean {
  return syntaxOfIndexed(name) !== undefined;
}

/** A project's scripts give names even where they are not checked. */
function syntaxOfIndexed(name: string): SyntaxName | undefined {
  return isScriptName(name) ? "script" : syntaxOfFile(name);
}

/** The real path, also of a file that is not saved yet. */
export function identityOf(path: string): string {
  return realPathOf(path) ?? (dirname(path) === path ? path : join(identityOf(dirname(path)), basename(path)));
}

/** The folder whose stylesheets share their names with a file: its repository, or else its package, or else `base`. */
export function projectAround(path: string, base: string, folders: Folders): string {
  const folder = folders.projectOf(dirname(path), base);
  const manifest = folders.repositoryOf(folder) === undefined ? folders.nearest(folder, "package.json") : undefined;
  return manifest === undefined ? folder : dirname(manifest);
}
