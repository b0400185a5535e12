// Changes as a person wants them: by rule, with the same change to several selectors told once.
import type { Change } from "../change.js";
import { remember } from "../remember.js";

/** Selectors under the same at-rules, which all have the same changes. */
export interface Section {
  atRules: string[];
  selectors: string[];
  entries: Entry[];
}

/** One change, or those of a whole rule that comes or goes. */
export interface Entry {
  changes: Change[];
  /** The first change at each place where the same was typed. */
  places: Change[];
}

export function sectionsOf(changes: Change[]): Section[] {
  const byPlace = new Map<string, { entry: Entry; selectors: Set<string> }>();
  for (const unit of unitsOf(changes)) {
    const [first] = unit;
    const key = `${(first.after ?? first.before)?.start.offset} ${textKey(unit)}`;
    const { selectors } = remember(byPlace, key, () => ({
      entry: { changes: unit, places: [first] },
      selectors: new Set<string>(),
    }));
    if (first.selector !== undefined) selectors.add(first.selector);
  }
  const bySelectors = new Map<string, Section>();
  for (const { entry, selectors: set } of byPlace.values()) {
    const [{ atRules }] = entry.changes;
    const selectors = [...set];
    remember(bySelectors, JSON.stringify([atRules, selectors]), () => ({
      atRules,
      selectors,
      entries: [],
    })).entries.push(entry);
  }
  return mergeAlike([...bySelectors.values()]);
}

function unitsOf(changes: Change[]): Change[][] {
  const units = new Map<Change | string, Change[]>();
  for (const change of changes) {
    const key = change.wholeRule ? JSON.stringify([change.kind, change.atRules, change.selector]) : change;
    remember(units, key, () => []).push(change);
  }
  return [...units.values()];
}

function mergeAlike(sections: Section[]): Section[] {
  const merged = new Map<string, Section>();
  for (const section of sections) {
    const key = section.entries.map(({ changes }) => textKey(changes)).join();
    const earlier = remember(merged, key, () => section);
    if (earlier === section) continue;
    for (const selector of section.selectors) earlier.selectors.push(selector);
    section.entries.forEach(({ places }, index) => earlier.entries[index].places.push(places[0]));
  }
  return [...merged.values()];
}

/** What the changes say, whatever their selector and place. */
function textKey(changes: Change[]): string {
  return JSON.stringify(
    changes.map((change) => ({ ...change, selector: undefined })),
    (key, value: unknown) => (key === "start" || key === "original" ? undefined : value),
  );
}
