import { dirname } from "node:path";
import type { Finding } from "../check/finding.js";
import type { CheckRequest } from "../check/request.js";
import { ALL_RULES_ON, RULES_ON_NAMES, type RuleSettings, severityOf } from "../check/rules.js";
import type { MapRequest } from "../source/map/load.js";
import type { Source } from "../source/source.js";
import { listOf } from "../text/plural.js";
import { type Release, releaseOf, support } from "../vocabulary/browsers.js";
import { filesInPlaceOf } from "./files/linked.js";
import { resolveBrowsers } from "./settings/browsers.js";
import type { Workspace } from "./workspace.js";

const YEAR = 365 * 24 * 60 * 60 * 1000;

/** What a front adds to the settings. */
export interface CheckChoices {
  allRules?: boolean;
  rule?: RuleSettings;
  browsers?: string;
  map: MapRequest;
  /** Is called only if a rule on names is on. */
  undefinedNamesIn(path: string, file: Source): Finding[];
  note(message: string): void;
}

/** Puts together what `check` is to do with each stylesheet. */
export class CheckRequests {
  private readonly releases = new Map<string, Release[]>();
  private readonly notedBrowsers = new Set<string>();

  constructor(
    private readonly workspace: Workspace,
    private readonly choices: CheckChoices,
  ) {}

  /** `isOnDisk` is false for text of which nothing says where it is from. Its `path` only finds the settings. */
  for(path: string, isOnDisk: boolean): CheckRequest {
    const { choices, workspace } = this;
    const { rules, browsers, allowFeatures, allowNames } = workspace.settings.checking(path);
    const query = choices.browsers === undefined ? browsers : [choices.browsers];
    const all = { ...(choices.allRules && ALL_RULES_ON), ...rules, ...choices.rule };
    const needsFiles = isOnDisk && severityOf("missing-file", all) !== undefined;
    const needsNames = RULES_ON_NAMES.some((rule) => severityOf(rule, all));
    return {
      ...choices.map,
      rules: all,
      audience: query && { releases: this.releasesOf(query, dirname(path)), allowed: allowFeatures },
      allowNames,
      filesInPlaceOf: needsFiles
        ? (url, isImport) => filesInPlaceOf(url, isImport, path, workspace.folders)
        : undefined,
      undefinedNamesIn: needsNames ? (file) => choices.undefinedNamesIn(path, file) : undefined,
    };
  }

  private releasesOf(query: string[], folder: string): Release[] {
    if (this.releases.size === 0) this.noteOldData();
    const key = query.join() === "auto" ? `auto ${folder}` : query.join();
    const releases = this.releases.get(key) ?? this.withData(resolveBrowsers(query, folder));
    this.releases.set(key, releases);
    return releases;
  }

  private noteOldData(): void {
    const { date } = support();
    if (Date.now() - Date.parse(date) < YEAR) return;
    this.choices.note(
      `The data on browsers is over a year old (${date}), and so is what "last 2 versions" means. Update css-tool`,
    );
  }

  private withData(browsers: string[]): Release[] {
    const lacking = new Set(browsers.filter((name) => !releaseOf(name)).map((name) => name.split(" ")[0]));
    const unnoted = [...lacking].filter((browser) => !this.notedBrowsers.has(browser));
    for (const browser of unnoted) this.notedBrowsers.add(browser);
    if (unnoted.length > 0) {
      this.choices.note(
        `There is no data on ${listOf(unnoted, "or")}, so nothing is reported for ${unnoted.length > 1 ? "them" : "it"}`,
      );
    }
    return browsers.flatMap((name) => releaseOf(name) ?? []);
  }
}
