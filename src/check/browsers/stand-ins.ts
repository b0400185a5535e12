// What a stylesheet has, anywhere in it, for the browsers that lack a feature.
import { type Release, support } from "../../vocabulary/browsers.js";
import { lookUp } from "../../vocabulary/vocabulary.js";
import { isFor } from "./guards.js";

/** The names of vendors that do the job of a standard feature in another way. */
const SAME_JOB: Record<string, string> = {
  "scrollbar-width": "::-webkit-scrollbar -ms-overflow-style",
  "scrollbar-color": "::-webkit-scrollbar",
  "accent-color":
    "::-webkit-slider-thumb ::-webkit-progress-value ::-moz-range-thumb ::-moz-progress-bar ::-ms-thumb ::-ms-fill ::-ms-check",
  appearance: "::-ms-expand ::-ms-check",
  "::marker": "::-webkit-details-marker ::-moz-list-bullet ::-moz-list-number",
};

export class StandIns {
  private readonly found = new Map<string, boolean>();

  constructor(private readonly text: string) {}

  /** A pseudo or an at-rule needs a rule of its own for each prefix, so its twin may stand anywhere in the file. */
  hasTwin(feature: string): boolean {
    return lookUp(support().twins, feature)?.some((twin) => this.has(feature[0] + twin)) ?? false;
  }

  doJobOf(feature: string, release: Release): boolean {
    const names = lookUp(SAME_JOB, feature)?.split(" ") ?? [];
    return names.some((name) => isFor(release, name) && this.has(name));
  }

  private has(name: string): boolean {
    const has = this.found.get(name) ?? this.text.includes(name);
    this.found.set(name, has);
    return has;
  }
}
