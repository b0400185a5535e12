// How long browsers have had a feature, by its name in src/vocabulary/browsers.ts.
import { remember } from "../../text/remember.js";
import { keeps, keptFrom, rankOf, type Release, support } from "../../vocabulary/browsers.js";
import { lookUp } from "../../vocabulary/vocabulary.js";

/** The browsers of January 2021, the first with `:is()`. Next to nobody uses an older one. */
const BASELINE: Release[] = [
  { browser: "chrome", version: "88" },
  { browser: "firefox", version: "85" },
  { browser: "safari", version: "14" },
];

const verdicts = new Map<string, boolean>();

export function isListed(feature: string): boolean {
  return lookUp(support().versions, feature) !== undefined;
}

/** Whether every browser in use keeps it. False for a feature that the data lacks. */
export function isEstablished(feature: string): boolean {
  return isListed(feature) && remember(verdicts, feature, () => BASELINE.every((release) => keeps(release, feature)));
}

/** Whether no browser has ever had `other` without it. */
export function isAsOldAs(feature: string, other: string): boolean {
  const age = (name: string, { browser }: Release): number => rankOf(keptFrom(browser, name) ?? "never");
  return (
    isEstablished(feature) &&
    BASELINE.every((release) => age(feature, release) <= Math.max(age(other, release), rankOf("1")))
  );
}
