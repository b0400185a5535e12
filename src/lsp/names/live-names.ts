// The names of one project while it is being edited: read in the background, and kept in step with the editor.
import { setImmediate } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import type { Range as EditorRange } from "vscode-languageserver/node";
import type { Summary } from "../../names/summary.js";
import { identityOf, ProjectNames } from "../../project/names/project-names.js";
import { Workspace } from "../../project/workspace.js";
import type { Source } from "../../source/source.js";
import type { Range } from "../../text/edits.js";
import { isInside } from "../../text/paths.js";
import type { Snapshot } from "../snapshot.js";

/** Reading stops this often, so that typing does not wait for it. */
const SLICE_MILLISECONDS = 8;

/** A file as the editor knows it. */
export interface EditorFile {
  uri: string;
  /** Null for one that is not open. */
  version: number | null;
  rangeOf(range: Range): EditorRange;
}

export class LiveNames {
  readonly names: ProjectNames;
  readonly realRoot: string;
  hasLoaded = false;
  /** By their paths in the index. */
  private readonly open = new Map<string, Snapshot>();
  private readonly ownFiles = new Map<string, () => Source>();
  private readonly edited = new Set<string>();
  private settings = new Workspace().settings;
  private loading: Promise<void> | undefined;
  private isStale = true;

  constructor(
    readonly root: string,
    private readonly onLoaded: () => void,
  ) {
    this.realRoot = identityOf(root);
    const loadPathsOf = (path: string): string[] => this.settings.loadPaths(path);
    this.names = new ProjectNames({ roots: [root], loadPathsOf, ownFiles: this.ownFiles });
  }

  /** Takes the newest text of a document, which is summarized once somebody asks. */
  set(snapshot: Snapshot): void {
    const path = identityOf(snapshot.path);
    this.open.set(path, snapshot);
    this.ownFiles.set(path, () => snapshot.source);
    this.edited.add(path);
  }

  close(snapshot: Snapshot): void {
    const path = identityOf(snapshot.path);
    for (const known of [this.open, this.ownFiles, this.edited]) known.delete(path);
    this.diskChanged();
  }

  diskChanged(): void {
    this.isStale = true;
    if (this.hasLoaded) void this.load();
  }

  /** Resolves once the index is as the disk is. */
  load(): Promise<void> {
    if (this.isStale) this.loading ??= this.readWhileStale();
    return this.loading ?? Promise.resolve();
  }

  /** Resolves once there is an index, though a newer one may be on its way. */
  async ready(): Promise<void> {
    if (!this.hasLoaded) await this.load();
  }

  /** Brings the summaries of all edited documents up to date too. */
  summaryOf(snapshot: Snapshot): Summary {
    this.catchUp();
    return this.names.update(snapshot.path, snapshot.source);
  }

  catchUp(): void {
    for (const path of this.edited) this.names.reread(path);
    this.edited.clear();
  }

  /** Reads a file that is not open, to know its lines. */
  fileAt(path: string): EditorFile {
    const snapshot = this.open.get(path);
    if (snapshot) {
      const { uri, version } = snapshot.document;
      return { uri, version, rangeOf: (range) => snapshot.rangeOf(range) };
    }
    let source: Source | undefined;
    const positionAt = (offset: number): EditorRange["start"] => {
      const { line, column } = (source ??= this.names.sourceOf(path)).positionAt(offset);
      return { line: line - 1, character: column - 1 };
    };
    // The editor may know the project's folder through a link.
    const spelling = isInside(this.realRoot, path) ? this.root + path.slice(this.realRoot.length) : path;
    const rangeOf = ({ start, end }: Range): EditorRange => ({ start: positionAt(start), end: positionAt(end) });
    return { uri: pathToFileURL(spelling).href, version: null, rangeOf };
  }

  private async readWhileStale(): Promise<void> {
    try {
      while (this.isStale) {
        await setImmediate();
        this.isStale = false;
        this.settings = new Workspace().settings;
        await inSlices(this.names.load());
      }
    } catch {
      // An ignore file that cannot be read is reported with the findings. The index stays incomplete.
    }
    [this.loading, this.hasLoaded] = [undefined, true];
    this.onLoaded();
  }
}

async function inSlices(work: Generator<void>): Promise<void> {
  for (let pause = performance.now() + SLICE_MILLISECONDS; !work.next().done;) {
    if (performance.now() < pause) continue;
    await setImmediate();
    pause = performance.now() + SLICE_MILLISECONDS;
  }
}
