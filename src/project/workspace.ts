import { Finder, type FinderOptions } from "./files/finder.js";
import { Folders } from "./files/folders.js";
import { IgnoreList } from "./files/ignore-list.js";
import { locate } from "./files/locate.js";
import { readSettingsText } from "./settings/read.js";
import { Settings } from "./settings/settings.js";

export interface WorkspaceOptions {
  /** The file of settings to use in place of a search, or false for none at all. */
  config?: string | false;
  /** False to use no ignore files or patterns. */
  ignore?: boolean;
  /** Ignore files in place of `.prettierignore`. */
  ignorePath?: string[];
  /** What folders give beside CSS, over and above the settings. */
  ext?: string[];
  /** For `fmt`: the folder from which to look for `.prettierignore`. */
  formattingFrom?: string;
}

/** The settings and ignore files that both fronts go by. Each is read once, so this is good for one run. */
export class Workspace {
  readonly folders = new Folders();
  readonly settings: Settings;
  private readonly ignoreLists: IgnoreList[];

  constructor(private readonly options: WorkspaceOptions = {}) {
    const { config, ignore = true, ignorePath, formattingFrom } = options;
    this.settings = new Settings(this.folders, config);
    const ignoreFiles = ignorePath ?? (formattingFrom && this.folders.nearest(formattingFrom, ".prettierignore")) ?? [];
    this.ignoreLists = ignore ? [ignoreFiles].flat().map(readIgnoreFile) : [];
  }

  /** The file whose patterns ignore a path, even where it is named. Git's are not among these. */
  ignoredBy(path: string): string | undefined {
    if (this.options.ignore === false) return undefined;
    return [...this.ignoreLists, this.settings.ignoreList(path)].find((list) => list?.verdict(path, false))?.file;
  }

  finder(
    choices: Pick<FinderOptions, "skipUnknown" | "needsMatch" | "readsScripts">,
    report: (problem: string) => void,
  ): Finder {
    const { ignore = true, formattingFrom } = this.options;
    const options: FinderOptions = {
      ...choices,
      useGitignore: ignore,
      skipMinified: ignore && formattingFrom !== undefined,
      extensionsFor: (path) => this.extensionsFor(path),
      ignoredBy: (path) => this.ignoredBy(path),
    };
    return new Finder(this.folders, options, report);
  }

  private extensionsFor(path: string): string[] | undefined {
    const lists = [this.options.ext, this.settings.extensions(path)].filter((list) => list !== undefined);
    return lists.length > 0 ? lists.flat() : undefined;
  }
}

/** Unlike Git, Prettier ignores letter case in these. */
function readIgnoreFile(name: string): IgnoreList {
  const file = locate(name);
  return new IgnoreList(file, readSettingsText(file), { ignoresCase: true });
}
