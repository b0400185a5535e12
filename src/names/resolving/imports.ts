// Which files share their global scope. All that one build takes in by `@import` do, so a partial sees what its
// importers define, and what else they import.
import { remember } from "../../text/remember.js";
import type { NameIndex } from "../name-index.js";
import type { Link, Summary } from "../summary.js";
import { memoized, reachable } from "./memo.js";

export class ImportGraph {
  /** The links that lead nowhere, or to a file that could not be read. */
  readonly unfound: Link[] = [];
  private readonly importers = new Map<Summary, Summary[]>();
  /** For each file that takes in an `@import` that was not found, even through others, one such. */
  private gaps: Map<Summary, Link> | undefined;

  constructor(private readonly index: NameIndex) {
    for (const file of index.files.values()) {
      for (const link of file.links) {
        const targets = index.targetsOf(link);
        if (targets === undefined) this.unfound.push(link);
        if (link.kind !== "import") continue;
        for (const target of targets ?? []) {
          remember(this.importers, target, () => []).push(file);
        }
      }
    }
  }

  /** A file, and all that import it, even through others. */
  readonly withImporters = memoized((file: Summary) => reachable([file], (each) => this.importers.get(each) ?? []));

  /** Some files, and all that they import, even through others. */
  withImported(files: Iterable<Summary>): Set<Summary> {
    return reachable(files, ({ links }) =>
      links.flatMap((link) => (link.kind === "import" ? (this.index.targetsOf(link) ?? []) : [])),
    );
  }

  /** A file, and all that share its scope. */
  withPartners(file: Summary): Set<Summary> {
    return this.withImported(this.withImporters(file));
  }

  isImported(file: Summary): boolean {
    return this.importers.has(file);
  }

  shareScope(one: Summary, other: Summary): boolean {
    const [some, others] = [this.withImporters(one), this.withImporters(other)];
    return some.size <= others.size ? overlap(some, others) : overlap(others, some);
  }

  /** An `@import` that was not found, and whose file would share the scope of this one. */
  gapAround(file: Summary): Link | undefined {
    const gaps = (this.gaps ??= this.findGaps());
    for (const importer of this.withImporters(file)) if (gaps.has(importer)) return gaps.get(importer);
    return undefined;
  }

  private findGaps(): Map<Summary, Link> {
    const gaps = new Map(this.unfound.filter(({ kind }) => kind === "import").map((link) => [link.summary, link]));
    for (const [file, link] of gaps) {
      for (const importer of this.importers.get(file) ?? []) if (!gaps.has(importer)) gaps.set(importer, link);
    }
    return gaps;
  }
}

function overlap(few: Set<Summary>, many: Set<Summary>): boolean {
  for (const file of few) if (many.has(file)) return true;
  return false;
}
