// https://git-scm.com/docs/gitignore
import { dirname, join } from "node:path";
import { isInside, isSamePath } from "../../text/paths.js";
import { readSettingsText } from "../settings/read.js";
import type { Folders } from "./folders.js";
import { type GitSettings, readGitSettings } from "./git-settings.js";
import { IgnoreList } from "./ignore-list.js";

/** A name that only a pattern for everything in a folder would fit. */
const ANY_NAME = "\u0001";

/** What decides about the entries of one folder. */
interface Rules {
  /** From the nearest to the farthest. */
  lists: IgnoreList[];
  ignoresCase: boolean;
}

/** Git never looks inside an ignored folder, so nothing there can be brought back. */
type Verdict = Rules | "hidden";

/** What Git ignores below one folder that the user named. */
export class Gitignores {
  private readonly verdicts = new Map<string, Verdict>();
  private readonly top: string;

  constructor(
    private readonly folders: Folders,
    private readonly base: string,
    cwd: string,
  ) {
    this.top = folders.projectOf(base, cwd);
  }

  hides(path: string, isFolder: boolean): boolean {
    const rules = isInside(this.top, path) && !isSamePath(this.top, path) ? this.verdictOn(dirname(path)) : undefined;
    if (rules === undefined || rules === "hidden") return rules === "hidden";
    for (const list of rules.lists) {
      const verdict = list.verdict(path, isFolder);
      if (verdict !== undefined) return verdict;
    }
    return false;
  }

  /**
   * `check dist` means what it says. This sets aside the lists that hide all of the named folder, unless that
   * is the project itself, and returns whether there were any.
   */
  reveal(): boolean {
    const { base, top, verdicts } = this;
    if (base === top) return false;
    const rulesOf = (folder: string): Rules =>
      this.rulesIn(folder, folder === top ? undefined : rulesOf(dirname(folder)));
    const rules = rulesOf(base);
    const lists = rules.lists.filter((list) => list.verdict(join(base, ANY_NAME), false) !== true);
    verdicts.clear();
    verdicts.set(base, { ...rules, lists });
    return lists.length < rules.lists.length;
  }

  private verdictOn(folder: string): Verdict {
    let verdict = this.verdicts.get(folder);
    if (verdict === undefined) this.verdicts.set(folder, (verdict = this.judge(folder)));
    return verdict;
  }

  private judge(folder: string): Verdict {
    if (isSamePath(this.top, folder)) return this.rulesIn(folder, undefined);
    const outer = this.verdictOn(dirname(folder));
    if (outer === "hidden" || this.hides(folder, true)) return "hidden";
    for (const list of outer.lists) list.admit(folder);
    return this.rulesIn(folder, outer);
  }

  /** A repository inside another has rules of its own. */
  private rulesIn(folder: string, outer: Rules | undefined): Rules {
    const rules = this.folders.has(folder, ".git") ? rulesOfRepository(folder, readGitSettings(folder)) : outer;
    const { lists = [], ignoresCase = false } = rules ?? {};
    // Git follows no link to a `.gitignore`.
    if (!this.folders.entry(folder, ".gitignore")?.isFile()) return { lists, ignoresCase };
    const file = join(folder, ".gitignore");
    return { lists: [new IgnoreList(file, readSettingsText(file), { ignoresCase }), ...lists], ignoresCase };
  }
}

function rulesOfRepository(folder: string, { excludeFiles, ignoresCase }: GitSettings): Rules {
  const lists = excludeFiles.map((file) => new IgnoreList(file, readSettingsText(file), { folder, ignoresCase }));
  return { lists, ignoresCase };
}
