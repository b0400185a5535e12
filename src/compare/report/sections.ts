// Changes as a person wants them: by rule, with the same change to several selectors told once.
import { remember } from "../../text/remember.js";
import type { Change } from "../change.js";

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
  const keys = new Keys();
  const byPlace = new Map<string, { entry: Entry; selectors: Set<string> }>();
  for (const unit of unitsOf(changes, keys)) {
    const [first] = unit;
    const key = `${(first.after ?? first.before)?.start.offset} ${keys.ofText(unit)}`;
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
    remember(bySelectors, keys.of([atRules, selectors]), () => ({
      atRules,
      selectors,
      entries: [],
    })).entries.push(entry);
  }
  return mergeAlike([...bySelectors.values()], keys);
}

function unitsOf(changes: Change[], keys: Keys): Change[][] {
  const units = new Map<Change | string, Change[]>();
  for (const change of changes) {
    const key = change.wholeRule ? keys.of([change.kind, change.atRules, change.selector]) : change;
    remember(units, key, () => []).push(change);
  }
  return [...units.values()];
}

function mergeAlike(sections: Section[], keys: Keys): Section[] {
  const merged = new Map<string, Section>();
  for (const section of sections) {
    const key = section.entries.map(({ changes }) => keys.ofText(changes)).join();
    const earlier = remember(merged, key, () => section);
    if (earlier === section) continue;
    for (const selector of section.selectors) earlier.selectors.push(selector);
    section.entries.forEach(({ places }, index) => earlier.entries[index].places.push(places[0]));
  }
  return [...merged.values()];
}

/** Makes short keys, since one long value may be in the changes of thousands of selectors. */
class Keys {
  private readonly numbers = new Map<string, number>();

  of(data: unknown): string {
    return JSON.stringify(data, (key, value: unknown) => {
      if (key === "start" || key === "original") return undefined;
      return typeof value === "string" ? remember(this.numbers, value, () => this.numbers.size) : value;
    });
  }

  /** What the changes say, whatever their selector and place. */
  ofText(changes: Change[]): string {
    return this.of(changes.map((change) => ({ ...change, selector: undefined })));
  }
}
