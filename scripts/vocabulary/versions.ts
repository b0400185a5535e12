// Reads from MDN's data which versions of each browser keep one feature.
import { createRequire } from "node:module";
import type { CompatData, Identifier, SimpleSupportStatement } from "@mdn/browser-compat-data";
import { BROWSER_IDS, type BrowserId, BROWSERS, rankOf } from "../../src/vocabulary/browsers.js";

const { browsers } = createRequire(import.meta.url)("@mdn/browser-compat-data") as CompatData;

/** `to` is the first version without the feature. */
type Versions = [from: string, to?: string];
/** Whether partial support counts, where fuller support has followed it. */
type Extent = "any" | "full";

/**
 * The browser whose engine each one has. MDN lists no support where a phone has no use for a feature, such as
 * `cursor`, and where nobody has tried it. The engine reads the text all the same.
 */
const ENGINE_FROM: Partial<Record<BrowserId, BrowserId>> = {
  ios_saf: "safari",
  and_ff: "firefox",
  and_chr: "chrome",
  android: "chrome",
  edge: "chrome",
  opera: "chrome",
  op_mob: "chrome",
  samsung: "chrome",
};
const ENGINES: BrowserId[] = ["chrome", "firefox", "safari"];
const NUMBERED_LIKE_ENGINE: BrowserId[] = ["ios_saf", "and_ff", "and_chr", "android"];

/** In the form of `Support["versions"]`. */
export function versionsOf(data: Identifier | undefined, extent: Extent): string {
  return BROWSER_IDS.map((browser) =>
    merged(keptBy(data, browser, extent))
      .map((versions) => versions.filter(Boolean).join("-"))
      .join(),
  ).join("|");
}

/** The ways in which a browser has had the feature without a flag. Undefined if MDN is silent on the browser. */
export function waysOf(data: Identifier | undefined, browser: BrowserId): SimpleSupportStatement[] | undefined {
  const ways = data?.__compat?.support[BROWSERS[browser][0]];
  return ways && [ways].flat().filter(({ version_added: added, flags }) => added && added !== "preview" && !flags);
}

/** Whether each of today's engines has had a keyword for as long as it has had the property. */
export function cameTogether(keyword: Identifier, property: Identifier): boolean {
  return ENGINES.every((engine) => {
    const [own, whole] = [keyword, property].map((data) => merged(listedFor(data, engine, "full")).at(-1));
    return own !== undefined && whole !== undefined && own[1] === undefined && rankOf(own[0]) <= rankOf(whole[0]);
  });
}

function keptBy(data: Identifier | undefined, browser: BrowserId, extent: Extent): Versions[] {
  const own = listedFor(data, browser, extent);
  const engine = ENGINE_FROM[browser];
  if (engine === undefined || own.some(([, to]) => to === undefined)) return own;
  const ofEngine = listedFor(data, engine, extent);
  if (NUMBERED_LIKE_ENGINE.includes(browser)) return [...own, ...ofEngine];
  return own.concat(
    ofEngine.flatMap(([from, to]): Versions[] => {
      const first = firstWithBlink(browser, from);
      const end = to && firstWithBlink(browser, to);
      return first === undefined || first === end ? [] : [[first, end]];
    }),
  );
}

/** `≤37` says only that nobody has looked further back. */
function listedFor(data: Identifier | undefined, browser: BrowserId, extent: Extent): Versions[] {
  const ways = waysOf(data, browser);
  if (ways === undefined || isRecognized(data, browser)) return [["0"]];
  return ways
    .filter((way) => !way.prefix && !way.alternative_name)
    .filter((way) => extent === "any" || !(way.partial_implementation && way.version_removed))
    .map(({ version_added: added, version_removed: removed }) => [
      String(added).startsWith("≤") ? "0" : String(added),
      removed === "preview" ? undefined : removed?.replace("≤", ""),
    ]);
}

/** What is read and then has no effect takes nothing with it. MDN does not say from which version. */
function isRecognized(data: Identifier | undefined, browser: BrowserId): boolean {
  const notes = [data?.__compat?.support[BROWSERS[browser][0]] ?? []].flat().flatMap((way) => way.notes ?? []);
  return notes.some((note) => note.includes("recognized, but has no effect"));
}

/** The first version of a browser with the engine of this Chrome, or a later one. */
function firstWithBlink(browser: BrowserId, chrome: string): string | undefined {
  return Object.entries(browsers[BROWSERS[browser][0]].releases)
    .filter(([, { engine, engine_version = "0" }]) => engine === "Blink" && rankOf(engine_version) >= rankOf(chrome))
    .map(([version]) => version)
    .sort((a, b) => rankOf(a) - rankOf(b))
    .at(0);
}

/** In order, with those that touch made one. */
function merged(all: Versions[]): Versions[] {
  const result: Versions[] = [];
  for (const [from, to] of all.toSorted(([a], [b]) => rankOf(a) - rankOf(b))) {
    const last = result.at(-1);
    if (last === undefined || rankOfEnd(last[1]) < rankOf(from)) result.push([from, to]);
    else if (rankOfEnd(last[1]) < rankOfEnd(to)) last[1] = to;
  }
  return result;
}

function rankOfEnd(to: string | undefined): number {
  return to === undefined ? Infinity : rankOf(to);
}
