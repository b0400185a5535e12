// The summaries of a project's files, where their imports lead, and their mentions by name. Whoever reads the disk
// fills it.
import { remember } from "../text/remember.js";
import { BuiltNames } from "./built-names.js";
import { defines, type Link, type Mention, type Summary } from "./summary.js";

export class NameIndex {
  /** Grows with every change, so that what was worked out before can be dropped. */
  generation = 0;
  readonly files = new Map<string, Summary>();
  readonly built = new BuiltNames();
  private readonly targets = new WeakMap<Link, string[]>();
  private readonly definitions = new MentionsByKey();
  private readonly uses = new MentionsByKey();

  set(summary: Summary): void {
    this.delete(summary.path);
    this.files.set(summary.path, summary);
    for (const mention of summary.mentions) {
      (defines(mention) ? this.definitions : this.uses).add(mention);
      this.built.add(mention);
    }
  }

  delete(path: string): void {
    const file = this.files.get(path);
    if (file) for (const mentions of [this.definitions, this.uses]) mentions.deleteAllOf(file);
    for (const mention of file?.mentions ?? []) this.built.delete(mention);
    this.files.delete(path);
    this.generation++;
  }

  /** A link that is built may lead to several files. Undefined for one that was not found. */
  setTargets(link: Link, paths: string[] | undefined): void {
    if (paths) this.targets.set(link, paths);
    else this.targets.delete(link);
    this.generation++;
  }

  /** Undefined if a file was not found, or could not be read. */
  targetsOf(link: Link): Summary[] | undefined {
    if (link.url.startsWith("sass:")) return [];
    const paths = this.targets.get(link);
    if (paths === undefined) return undefined;
    const summaries: Summary[] = [];
    for (const path of paths) {
      const summary = this.files.get(path);
      if (summary === undefined) return undefined;
      summaries.push(summary);
    }
    return summaries;
  }

  definitionsNamed(key: string): Mention[] {
    return this.definitions.get(key);
  }

  usesNamed(key: string): Mention[] {
    return this.uses.get(key);
  }

  mentionsNamed(key: string): Mention[] {
    return [...this.definitions.get(key), ...this.uses.get(key)];
  }
}

class MentionsByKey {
  private readonly lists = new Map<string, Mention[]>();

  add(mention: Mention): void {
    remember(this.lists, mention.key, () => []).push(mention);
  }

  deleteAllOf(file: Summary): void {
    for (const key of new Set(file.mentions.map((mention) => mention.key))) {
      const others = this.get(key).filter(({ summary }) => summary !== file);
      if (others.length > 0) this.lists.set(key, others);
      else this.lists.delete(key);
    }
  }

  get(key: string): Mention[] {
    return this.lists.get(key) ?? [];
  }
}
