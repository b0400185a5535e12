import { existsSync } from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import type { EncodedFile } from "../../source/encoded-file.js";
import { relativePath } from "../../text/paths.js";
import { isTable, type Table } from "../settings/read.js";
import type { CachePlace } from "./place.js";
import type { Sealer } from "./seal.js";
import { readStore, writeStore } from "./store.js";

/** The characters of one command's entries: room for some 40,000 clean files, or 15,000 findings. */
const ROOM = 4 * 1024 * 1024;

/** What the cache knows of a file: its outcome, or else how to keep that once it has been worked out. */
export type Lookup = { outcome: unknown } | { keep: (outcome: unknown) => void };

/** Remembers what a command had to say of each file. Whatever goes wrong here only makes a run slower. */
export class Cache {
  private stored: Table | undefined;
  /** Those that this run used or made, which are the last to be dropped. */
  private readonly current = new BoundedEntries();
  private hasNews = false;
  private readonly ways = new Map<string, string>();

  constructor(
    private readonly place: CachePlace,
    private readonly command: string,
    private readonly build: string,
    private readonly sealer: Sealer,
  ) {}

  lookUp(path: string, file: EncodedFile, options: unknown): Lookup {
    const { current, sealer } = this;
    const key = this.keyOf(path);
    const digest = sealer.digestOf(file, options);
    const entry = (this.stored ??= this.ownEntriesIn(readStore(this.place, this.build)))[key];
    const known = typeof entry === "string" ? sealer.open(digest, entry) : undefined;
    if (known) current.add(key, entry);
    const keep = (outcome: unknown): void => {
      if (current.add(key, sealer.seal(digest, outcome))) this.hasNews = true;
    };
    return known ?? { keep };
  }

  /**
   * Adds to what is there by now: of two runs at once, the worst is that one's entries are lost. Returns false if the
   * cache could not be written.
   */
  save(): boolean {
    const { place, build, current } = this;
    if (!this.hasNews) return true;
    const store = readStore(place, build);
    if (store === undefined) return false;
    for (const [key, entry] of Object.entries(this.ownEntriesIn(store))) {
      if (!current.entries.has(key) && !this.hasGone(key)) current.add(key, entry);
    }
    return writeStore(place, build, { ...store, [this.command]: Object.fromEntries(current.entries) });
  }

  /** Another drive or share is never asked: a forged key could name any machine, and Windows would sign in to it. */
  private hasGone(key: string): boolean {
    return !isAbsolute(key) && !existsSync(join(dirname(this.place.file), key));
  }

  private ownEntriesIn(store: Table | undefined): Table {
    const entries = store?.[this.command];
    return isTable(entries) ? entries : {};
  }

  /** From the cache's own folder, so that it can be restored into another checkout. */
  private keyOf(path: string): string {
    const folder = dirname(path);
    const way = this.ways.get(folder) ?? relativePath(dirname(this.place.file), folder);
    this.ways.set(folder, way);
    return `${way || "."}${way.endsWith("/") ? "" : "/"}${basename(path)}`;
  }
}

class BoundedEntries {
  readonly entries = new Map<string, string>();
  private size = 0;

  /** Returns whether the entry was taken. */
  add(key: string, entry: unknown): boolean {
    if (typeof entry !== "string" || this.size + key.length + entry.length > ROOM) return false;
    this.size += key.length + entry.length;
    this.entries.set(key, entry);
    return true;
  }
}
