// Which versions of which browsers keep each feature, compiled from MDN's data by the build.
import { lookUp } from "./vocabulary.js";

/** By Browserslist's names: the name in MDN's data, and the one that people use. */
export const BROWSERS = {
  chrome: ["chrome", "Chrome"],
  edge: ["edge", "Edge"],
  firefox: ["firefox", "Firefox"],
  safari: ["safari", "Safari"],
  opera: ["opera", "Opera"],
  ie: ["ie", "Internet Explorer"],
  and_chr: ["chrome_android", "Chrome for Android"],
  and_ff: ["firefox_android", "Firefox for Android"],
  ios_saf: ["safari_ios", "Safari on iOS"],
  samsung: ["samsunginternet_android", "Samsung Internet"],
  op_mob: ["opera_android", "Opera for Android"],
  android: ["webview_android", "Android WebView"],
} as const;

export type BrowserId = keyof typeof BROWSERS;

export const BROWSER_IDS = Object.keys(BROWSERS) as BrowserId[];

export interface Support {
  /** The day on which the data was published, as `2026-11-12`. */
  date: string;
  /**
   * For each feature, the versions of each of `BROWSERS` that keep it, with `|` between the browsers. Each has
   * ranges such as `57` or `5-120`, of which the end is the first version without it, with `,` between them.
   *
   * A feature goes by the name that messages give it: `gap`, `display: grid`, `oklch()`, `dvh`, `:has()`,
   * `@container`, `(hover)`, or words such as `nesting`.
   */
  versions: Record<string, string>;
  /** The prefixed and the older names of a feature. */
  twins: Record<string, string[]>;
}

/** One version of one browser. */
export interface Release {
  browser: BrowserId;
  version: string;
}

let loaded: Support | undefined;

export function support(): Support {
  return (loaded ??= require("#support"));
}

/** `15.4` comes before `15.10`, and Safari's `TP` after all. */
export function rankOf(version: string): number {
  const [major, minor = "0"] = version.split(".");
  return /^\d/.test(major) ? parseInt(major) * 1000 + parseInt(minor) : Infinity;
}

function rangesOf(feature: string, browser: BrowserId): string[][] | undefined {
  const ranges = lookUp(support().versions, feature)?.split("|")[BROWSER_IDS.indexOf(browser)];
  return ranges === "" ? [] : ranges?.split(",").map((range) => range.split("-"));
}

/** True for a feature that the data lacks. */
export function keeps({ browser, version }: Release, feature: string): boolean {
  const rank = rankOf(version);
  return (
    rangesOf(feature, browser)?.some(([from, to]) => rank >= rankOf(from) && (to === undefined || rank < rankOf(to))) ??
    true
  );
}

/** The version from which a browser has kept the feature ever since, if it does today. */
export function keptFrom(browser: BrowserId, feature: string): string | undefined {
  return rangesOf(feature, browser)?.find((range) => range.length === 1)?.[0];
}

/** The prefix of the names that only this browser's engine has. */
export function prefixOf({ browser, version }: Release): string {
  if (browser === "firefox" || browser === "and_ff") return "-moz-";
  if (browser === "ie" || (browser === "edge" && rankOf(version) < rankOf("79"))) return "-ms-";
  return (browser === "opera" || browser === "op_mob") && rankOf(version) < rankOf("14") ? "-o-" : "-webkit-";
}

/** A name that Browserslist gives, such as `ios_saf 15.2-15.3`. Undefined for a browser that the data lacks. */
export function releaseOf(name: string): Release | undefined {
  const [browser, versions = ""] = name.split(" ");
  return Object.hasOwn(BROWSERS, browser)
    ? { browser: browser as BrowserId, version: versions.split("-")[0] }
    : undefined;
}
