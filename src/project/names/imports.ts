// Finds the file that an import names, as Sass, Less and bundlers do. A stylesheet is untrusted, so each path is judged
// by its text before the file system is asked about it.
import { basename, dirname, extname, join, resolve } from "node:path";
import { ANY } from "../../names/name.js";
import type { Link } from "../../names/summary.js";
import { localPath } from "../../source/map/local-path.js";
import { isInside } from "../../text/paths.js";
import { fitsWildcard } from "../../text/wildcard.js";
import { ancestorsOf, type Folders } from "../files/folders.js";
import { realPathOf } from "../files/locate.js";
import { isTable, readData, type Table } from "../settings/read.js";
import { entriesOf } from "./package-entries.js";

/** Indented Sass is found, though it cannot be read, so that no other file is taken for it. */
const ENDINGS = { css: [".css", ".pcss", ".postcss"], scss: [".scss", ".sass", ".css"], less: [".less", ".css"] };
const STYLESHEET = /\.(?:p?css|postcss|scss|sass|less)$/i;

/** What bundlers are mostly set up to take for the `src` folder. */
const ALIAS = /^(?:[@~]|~@)\//;
const PACKAGE = /^(?:~|pkg:)?((?:@\w[\w.-]*\/)?\w[\w.-]*)(?:\/(.*))?$/;

/** Folders are listed once, so this is good for one reading of the disk. */
export class ImportFinder {
  private readonly found = new Map<string, string[] | undefined>();
  /** Real paths: the project, and the packages and load paths that have been met. */
  private readonly allowed: Set<string>;

  constructor(
    private readonly roots: string[],
    private readonly folders: Folders,
    private readonly loadPathsOf: (path: string) => string[],
  ) {
    this.allowed = new Set(roots);
  }

  /** Real paths; several for a URL that is built. Undefined if there may be a file that was not found. */
  targetsOf(link: Link): string[] | undefined {
    const { url, kind, language, summary } = link;
    const key = `${kind} ${language} ${dirname(summary.path)}\0${url}`;
    if (!this.found.has(key)) this.found.set(key, this.search(link));
    return this.found.get(key) ?? (link.isOptional ? [] : undefined);
  }

  private search(link: Link): string[] | undefined {
    for (const place of this.placesFor(link)) {
      const paths = this.isAllowed(dirname(place)) || this.isAllowed(place) ? this.filesAt(place, link) : [];
      if (paths.length === 0) continue;
      const real = paths.map((path) => realPathOf(path) ?? "");
      // Read as Less, CSS has mixins that its summary lacks.
      const isMisread =
        link.language === "less" && link.kind === "import" && paths.some((path) => path.endsWith(".css"));
      return !isMisread && real.every((path) => STYLESHEET.test(path) && this.isAllowed(path)) ? real : undefined;
    }
    return undefined;
  }

  /** In the order in which they are tried, as paths that may lack an ending. */
  private *placesFor({ url, language, summary: { path } }: Link): Generator<string> {
    const [name] = url.split(/[?#]/, 1);
    const folder = dirname(path);
    const loadPaths = this.loadPathsOf(path).flatMap((loadPath) => this.allow(loadPath) ?? []);
    const packageRoot = this.foldersAround(folder).find((each) => this.folders.hasFile(each, "package.json"));
    const home = packageRoot ?? this.roots.find((root) => isInside(root, folder)) ?? folder;
    const from = (bases: string[], way: string): string[] => bases.flatMap((base) => localPath(way, base) ?? []);
    if (ALIAS.test(name)) return yield* from([join(home, "src"), home], name.replace(ALIAS, ""));
    yield* from([folder, ...loadPaths], name);
    yield* this.inPackage(name, language === "scss" ? "sass" : language, folder);
    if (!name.startsWith(".")) yield* from([home], name.replace(/^\/(?!\/)/, ""));
  }

  private *inPackage(url: string, field: string, folder: string): Generator<string> {
    const [, name, subpath = ""] = PACKAGE.exec(url) ?? [];
    if (name === undefined) return;
    for (const ancestor of this.foldersAround(folder)) {
      const home = this.folders.has(ancestor, "node_modules")
        ? this.allow(join(ancestor, "node_modules", name))
        : undefined;
      if (home === undefined) continue;
      for (const entry of entriesOf(this.manifestIn(home), subpath, field)) {
        const place = localPath(entry, home);
        if (place !== undefined && isInside(home, place)) yield place;
      }
    }
  }

  private filesAt(place: string, link: Link): string[] {
    const [folder, name] = [dirname(place), basename(place)];
    if (folder.includes(ANY)) return [];
    const spellings = this.isAllowed(folder) ? spellingsOf(name, link) : [];
    if (name.includes(ANY)) {
      const names = this.folders
        .namesIn(folder)
        .filter((each) => spellings.some((pattern) => fitsWildcard(pattern, each)));
      return names.filter((each) => this.folders.hasFile(folder, each)).map((each) => join(folder, each));
    }
    const file = spellings.find((spelling) => this.folders.hasFile(folder, spelling));
    if (file !== undefined) return [join(folder, file)];
    const index = spellingsOf("index", link).find((spelling) => this.folders.hasFile(place, spelling));
    return index === undefined ? [] : [join(place, index)];
  }

  /** A folder and those above it, as far as they belong to the project or to a package of it. */
  private foldersAround(folder: string): string[] {
    return ancestorsOf(folder).filter((ancestor) => this.isAllowed(ancestor));
  }

  private isAllowed(path: string): boolean {
    return ancestorsOf(path).some((ancestor) => this.allowed.has(ancestor));
  }

  /** Gives the real path of a folder. That of a package may lie anywhere, as with `npm link`. */
  private allow(folder: string): string | undefined {
    const real = realPathOf(resolve(folder));
    if (real !== undefined) this.allowed.add(real);
    return real;
  }

  private manifestIn(folder: string): Table {
    try {
      const manifest = this.folders.hasFile(folder, "package.json") && readData(join(folder, "package.json"), "JSON");
      return isTable(manifest) ? manifest : {};
    } catch {
      return {};
    }
  }
}

/** https://sass-lang.com/documentation/at-rules/use/#finding-the-module */
function spellingsOf(name: string, { language, kind }: Link): string[] {
  const endings = STYLESHEET.test(extname(name)) ? [""] : ENDINGS[language];
  if (language !== "scss") return endings.map((ending) => name + ending);
  const forImport = kind === "import" ? [".import.scss"] : [];
  return [...forImport, ...endings].flatMap((ending) => [name + ending, `_${name}${ending}`]);
}
