import { plural } from "../../text/plural.js";
import type { Change } from "../change.js";
import type { Comparison } from "../compare.js";

/** The totals of a run. */
export class Counts {
  changes = 0;
  rounded = 0;
  private files = 0;
  private changedFiles = 0;
  private readonly kinds: Record<Change["kind"], number> = { changed: 0, added: 0, removed: 0, reordered: 0 };

  add({ changes, rounded }: Comparison): void {
    this.files++;
    if (changes.length > 0) this.changedFiles++;
    this.changes += changes.length;
    this.rounded += rounded;
    for (const { kind } of changes) this.kinds[kind]++;
  }

  /** The lines that end a report. */
  summary(isOfFolders: boolean): string {
    const { changes, rounded } = this;
    const kinds = Object.entries(this.kinds).flatMap(([kind, count]) => (count > 0 ? `${count} ${kind}` : []));
    const files = isOfFolders
      ? ` in ${changes > 0 ? `${this.changedFiles} of ` : ""}${plural(this.files, "file")}`
      : "";
    const total = changes > 0 ? `${plural(changes, "change")}${files}: ${kinds.join(", ")}.` : `No changes${files}.`;
    const rounding = `${plural(rounded, "value")} ${rounded === 1 ? "differs" : "differ"} only by rounding.\n`;
    return `${rounded > 0 ? rounding : ""}${total}\n`;
  }
}
