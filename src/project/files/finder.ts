import { existsSync, type Stats, statSync } from "node:fs";
import { basename, dirname, sep } from "node:path";
import { isScriptName } from "../../source/syntax-name.js";
import { relativePath } from "../../text/paths.js";
import { codeOf, reasonOf } from "../errors.js";
import type { Folders } from "./folders.js";
import { Gitignores } from "./gitignore.js";
import { flagToTake, isAskedFor, isMinifiedName, isStylesheetName } from "./kinds.js";
import { locate, realPathOf } from "./locate.js";
import { exclusionOf, expandGlob, isFile, isPattern, splitGlob, withSlashes } from "./patterns.js";

export const STANDARD_INPUT = "-";

export interface FoundFile {
  /** An absolute path, or `STANDARD_INPUT`. */
  path: string;
  /** The file whose patterns ignore this one, which is listed only because it was named. */
  ignoredBy?: string;
}

export interface FinderOptions {
  useGitignore: boolean;
  skipMinified: boolean;
  /** Pass over a file that is no stylesheet, even if it was named. */
  skipUnknown: boolean;
  /** Whether the command reads the CSS in scripts. */
  readsScripts?: boolean;
  /** Whether an argument that gives no file is a mistake. */
  needsMatch: boolean;
  /** What a folder gives beside CSS, at this path. Undefined if nobody has said. */
  extensionsFor(path: string): string[] | undefined;
  /** The file whose patterns ignore a path, if any do. These apply to named files too. */
  ignoredBy(path: string): string | undefined;
}

type Search = (gitignores: Gitignores | undefined) => string[];

/** Turns the arguments of a command into files, each once, and reports those that give none. */
export class Finder {
  /** The stylesheets in folders that were left because nobody has said whether to take their syntax. */
  readonly passedOver = new Set<string>();
  private hasPassedOverScript = false;
  private readonly found = new Map<string, FoundFile>();
  private readonly realFolders = new Map<string, string>();
  private readonly unreadable = new Set<string>();
  private exclusions: ((path: string) => boolean)[] = [];
  private readonly cwd = process.cwd();

  constructor(
    private readonly folders: Folders,
    private readonly options: FinderOptions,
    private readonly report: (problem: string) => void,
  ) {}

  find(args: string[]): FoundFile[] {
    const isNegated = (argument: string): boolean => /^![^(]/.test(argument) && !existsSync(argument);
    const wanted = args.filter((argument) => !isNegated(argument));
    this.exclusions = args.filter(isNegated).map((argument) => exclusionOf(withSlashes(argument.slice(1))));
    for (const argument of wanted.length > 0 ? wanted : ["."]) {
      if (argument === STANDARD_INPUT) this.found.set(argument, { path: argument });
      else this.addArgument(withSlashes(argument));
    }
    return [...this.found.values()];
  }

  private addArgument(argument: string): void {
    let stats: Stats;
    try {
      stats = statSync(argument);
    } catch (error) {
      if (codeOf(error) !== "ELOOP" && isPattern(argument)) return this.addGlob(argument);
      const isUnmatched = codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR";
      if (this.options.needsMatch || !isUnmatched) this.report(`${argument}: Cannot be read: ${reasonOf(error)}`);
      return;
    }
    const path = locate(argument);
    if (stats.isDirectory()) {
      this.addAll(argument, path, (gitignores) => this.walk(path, gitignores, []), this.options.skipMinified);
    } else if (!this.isExcluded(path)) this.add({ path, ignoredBy: this.options.ignoredBy(path) });
  }

  private addGlob(argument: string): void {
    const glob = splitGlob(argument);
    // `src/**/*` means the stylesheets there; `*.scss` means what it says.
    const namesExtension = /\.[\w{},]+$/.test(glob.pattern);
    const paths = expandGlob(glob).filter((path) => namesExtension || this.isReadable(path));
    this.addAll(argument, glob.base, (gitignores) =>
      paths.filter((path) => !gitignores?.hides(path, false) && (namesExtension || this.takes(path))),
    );
  }

  private addAll(argument: string, base: string, search: Search, skipMinified = false): void {
    const gitignores = this.options.useGitignore ? new Gitignores(this.folders, base, this.cwd) : undefined;
    let paths = search(gitignores);
    if (paths.length === 0 && gitignores?.reveal()) paths = search(gitignores);
    paths = paths.filter(
      (path) => !(skipMinified && isMinifiedName(path)) && !this.isExcluded(path) && !this.options.ignoredBy(path),
    );
    for (const path of paths) this.add({ path });
    if (paths.length > 0 || !this.options.needsMatch) return;
    const ignored = search(undefined).length;
    const reason =
      ignored === 0
        ? this.adviceOnPassedOver()
        : `: ${ignored} ${ignored === 1 ? "file was" : "files were"} ignored, excluded or minified (see --no-ignore)`;
    this.report(`No stylesheet found in "${argument}"${reason}`);
  }

  private adviceOnPassedOver(): string {
    if (this.passedOver.size > 0) return `. For the other syntaxes there, pass ${flagToTake(this.passedOver)}`;
    return this.hasPassedOverScript ? ". For the CSS in its scripts, pass --ext scripts" : "";
  }

  /** Two ways to one file, through links or overlapping arguments, count once. */
  private add(file: FoundFile): void {
    if (this.options.skipUnknown && !this.isKnown(file.path)) return;
    const key = this.identityOf(file.path);
    if (!this.found.has(key)) this.found.set(key, file);
  }

  /** The real path of a folder serves for all files in it that are no links themselves. */
  private identityOf(path: string): string {
    const [folder, name] = [dirname(path), basename(path)];
    if (!this.folders.listedEntry(folder, name)?.isFile()) return realPathOf(path) ?? path;
    const real = this.realFolders.get(folder) ?? realPathOf(folder) ?? folder;
    this.realFolders.set(folder, real);
    return real.endsWith(sep) ? real + name : real + sep + name;
  }

  /** A hook names every staged file, so a script among them counts only where scripts were asked for. */
  isKnown(path: string): boolean {
    return isStylesheetName(path) || (this.isReadable(path) && this.takes(path));
  }

  private isReadable(name: string): boolean {
    return isStylesheetName(name) || (this.options.readsScripts === true && isScriptName(name));
  }

  private takes(path: string): boolean {
    if (isAskedFor(path, () => this.options.extensionsFor(path))) return true;
    if (isScriptName(path)) this.hasPassedOverScript = true;
    else if (this.options.extensionsFor(path) === undefined) this.passedOver.add(path);
    return false;
  }

  private isExcluded(path: string): boolean {
    return this.exclusions.some((excludes) => excludes(path));
  }

  private walk(folder: string, gitignores: Gitignores | undefined, paths: string[]): string[] {
    let listing;
    try {
      listing = this.folders.list(folder);
    } catch (error) {
      if (!this.unreadable.has(folder)) {
        this.report(`${relativePath(this.cwd, folder) || "."}: Cannot be read: ${reasonOf(error)}`);
      }
      this.unreadable.add(folder);
      return paths;
    }
    for (const [name, entry] of [...listing].sort(([a], [b]) => (a < b ? -1 : 1))) {
      const isFolder = entry.isDirectory();
      if (isFolder ? name === "node_modules" || name === ".git" : !this.isReadable(name)) continue;
      const path = folder.endsWith(sep) ? folder + name : folder + sep + name;
      if (gitignores?.hides(path, isFolder)) continue;
      if (isFolder) this.walk(path, gitignores, paths);
      else if ((entry.isFile() || isFile(path)) && this.takes(path)) paths.push(path);
    }
    return paths;
  }
}
