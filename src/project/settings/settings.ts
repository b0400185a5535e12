import { basename, dirname, join } from "node:path";
import type { FormatSettings } from "../../format/options.js";
import { relativePath } from "../../text/paths.js";
import type { Folders } from "../files/folders.js";
import type { IgnoreList } from "../files/ignore-list.js";
import { locate } from "../files/locate.js";
import { Editorconfig } from "./editorconfig.js";
import { type OwnSettings, parseOwnSettings } from "./own.js";
import { PRETTIER_FILES, type PrettierSettings, readPrettierSettings } from "./prettier.js";
import { readData, readPackageKey } from "./read.js";

export interface Formatting {
  /** Those that a file sets. Undefined where the project says nothing of formatting, not even by an empty file. */
  options: Partial<FormatSettings> | undefined;
  /** A file of Prettier's that only running it would make sense of, where no `css-tool.json` stands in. */
  unreadFile: string | undefined;
}

type Lookup<Found> = (folder: string) => Found | undefined;

const NOTHING: Lookup<never> = () => undefined;

/** The settings for each file. Every folder is searched, and every file of settings read, once. */
export class Settings {
  private readonly own: Lookup<OwnSettings> = NOTHING;
  private readonly prettier: Lookup<PrettierSettings> = NOTHING;
  private readonly editorconfig: Lookup<Editorconfig> = NOTHING;

  /** `config` is the file to use in place of a search, or false for no settings at all. */
  constructor(
    private readonly folders: Folders,
    config: string | false | undefined,
  ) {
    if (config === false) return;
    const editorconfig = new Editorconfig(folders);
    this.editorconfig = nearest((folder) => (folders.hasFile(folder, ".editorconfig") ? editorconfig : undefined));
    if (config === undefined) {
      this.own = nearest((folder) => this.firstIn(folder, ["css-tool.json", "package.json"], readOwnSettings));
      this.prettier = nearest((folder) => this.firstIn(folder, PRETTIER_FILES, readPrettierSettings));
      return;
    }
    const file = locate(config);
    const own = /prettier|\.(?:ya?ml|json5|toml|[cm]?[jt]s)$/.test(basename(file)) ? undefined : readOwnSettings(file);
    const prettier = own ? undefined : readPrettierSettings(file);
    this.own = () => own;
    this.prettier = () => prettier;
  }

  formatting(path: string): Formatting {
    const folder = dirname(path);
    const own = this.own(folder);
    const prettier = this.prettier(folder);
    const prettiers = prettier?.optionsFor(path);
    const options = { ...this.editorconfig(folder)?.optionsFor(path), ...prettiers, ...own?.format };
    const isSilent = own === undefined && prettier === undefined && Object.keys(options).length === 0;
    return {
      options: isSilent ? undefined : options,
      unreadFile: own === undefined && prettiers === undefined ? prettier?.file : undefined,
    };
  }

  checking(path: string): Pick<OwnSettings, "rules" | "browsers" | "allowFeatures" | "allowNames"> {
    return this.own(dirname(path)) ?? { rules: {}, browsers: undefined, allowFeatures: [], allowNames: [] };
  }

  /** Settings that cannot be read are reported when a file below them has its turn. */
  loadPaths(path: string): string[] {
    try {
      return this.own(dirname(path))?.loadPaths ?? [];
    } catch {
      return [];
    }
  }

  extensions(path: string): string[] | undefined {
    return this.own(dirname(path))?.extensions;
  }

  ignoreList(path: string): IgnoreList | undefined {
    return this.own(dirname(path))?.ignore;
  }

  private firstIn<Found>(
    folder: string,
    names: string[],
    read: (file: string) => Found | undefined,
  ): Found | undefined {
    for (const name of names) {
      const found = this.folders.hasFile(folder, name) ? read(join(folder, name)) : undefined;
      if (found !== undefined) return found;
    }
    return undefined;
  }
}

function readOwnSettings(file: string): OwnSettings | undefined {
  const json = basename(file) === "package.json" ? readPackageKey(file, "css-tool") : readData(file, "JSON");
  return json === undefined ? undefined : parseOwnSettings(json, file);
}

/** Extends a look in one folder to the nearest folder above in which it finds something. */
function nearest<Found>(lookIn: Lookup<Found>): Lookup<Found> {
  const cache = new Map<string, Found | undefined>();
  return function lookUp(folder): Found | undefined {
    if (!cache.has(folder)) {
      cache.set(folder, lookIn(folder) ?? (dirname(folder) === folder ? undefined : lookUp(dirname(folder))));
    }
    return cache.get(folder);
  };
}

/** What to say of an `unreadFile`. */
export function unknownOptions(file: string): string {
  return `The options in ${relativePath(process.cwd(), file)} cannot be known without running code`;
}
