import { dirname, join } from "node:path";
import type { Finding } from "../check/finding.js";
import { findUndefinedNames } from "../check/optional/undefined-names.js";
import type { CheckRequest } from "../check/request.js";
import { CheckRequests } from "../project/check-requests.js";
import { Folders } from "../project/files/folders.js";
import { Gitignores } from "../project/files/gitignore.js";
import { projectAround } from "../project/names/project-names.js";
import type { Formatting } from "../project/settings/settings.js";
import { Workspace } from "../project/workspace.js";
import type { Source } from "../source/source.js";
import { isInside } from "../text/paths.js";
import { LiveNames } from "./names/live-names.js";
import type { Snapshot } from "./snapshot.js";

/** Answers what the project of a document wants. Settings are read again each time, so they are never out of date. */
export class Projects {
  roots: string[] = [];
  private readonly namesByRoot = new Map<string, LiveNames>();
  private readonly namesByDocument = new Map<string, LiveNames>();

  constructor(private readonly onNamesLoaded: () => void) {}

  get firstRoot(): string {
    return this.roots.at(0) ?? process.cwd();
  }

  /** Undefined for a document that is no part of any project. */
  namesFor(snapshot: Snapshot): LiveNames | undefined {
    const { document, path, isInProject, syntax } = snapshot;
    if (!isInProject || syntax === undefined) return undefined;
    const names = this.namesByDocument.get(document.uri) ?? this.namesAround(path, this.rootOf(path));
    this.namesByDocument.set(document.uri, names);
    return names;
  }

  /** Those of the editor's folders. */
  allNames(): LiveNames[] {
    return [...new Set(this.roots.map((root) => this.namesAround(join(root, "any"), root)))];
  }

  close(snapshot: Snapshot): void {
    this.namesByDocument.get(snapshot.document.uri)?.close(snapshot);
    this.namesByDocument.delete(snapshot.document.uri);
  }

  diskChanged(): void {
    for (const names of this.namesByRoot.values()) names.diskChanged();
  }

  isInFolder({ path }: Snapshot): boolean {
    return this.roots.some((root) => isInside(root, path));
  }

  /** Undefined for a document that is ignored. */
  checking(snapshot: Snapshot): CheckRequest | undefined {
    const workspace = new Workspace();
    if (this.isIgnored(snapshot, workspace)) return undefined;
    const undefinedNamesIn = (_: string, file: Source): Finding[] => this.undefinedNamesIn(snapshot, file);
    // What is being edited is the text itself, wherever its map leads.
    const requests = new CheckRequests(workspace, { map: { map: false }, undefinedNamesIn, note: () => undefined });
    return requests.for(snapshot.path, snapshot.isOnDisk);
  }

  /** Undefined for a document that is ignored, and for a script, whose own formatter owns its text. */
  formatting(snapshot: Snapshot): Formatting | undefined {
    if (snapshot.syntax === "script") return undefined;
    const workspace = new Workspace({ formattingFrom: this.rootOf(snapshot.path) });
    return this.isIgnored(snapshot, workspace) ? undefined : workspace.settings.formatting(snapshot.path);
  }

  private isIgnored({ path, isOnDisk }: Snapshot, workspace: Workspace): boolean {
    if (!isOnDisk) return false;
    return (
      workspace.ignoredBy(path) !== undefined ||
      new Gitignores(workspace.folders, dirname(path), this.rootOf(path)).hides(path, false)
    );
  }

  /** The innermost of the editor's folders that holds a path, or else the path's own. */
  private rootOf(path: string): string {
    return this.roots.filter((root) => isInside(root, path)).sort((a, b) => b.length - a.length)[0] ?? dirname(path);
  }

  private namesAround(path: string, folder: string): LiveNames {
    const root = projectAround(path, folder, new Folders());
    const names = this.namesByRoot.get(root) ?? new LiveNames(root, this.onNamesLoaded);
    this.namesByRoot.set(root, names);
    return names;
  }

  /** Findings do not wait for the index. A text that is only tried, with its fixes, stays out of that. */
  private undefinedNamesIn(snapshot: Snapshot, file: Source): Finding[] {
    const live = this.namesFor(snapshot);
    void live?.ready();
    if (!live?.names.isComplete || file !== snapshot.source) return [];
    const summary = live.summaryOf(snapshot);
    return findUndefinedNames(live.names.resolver, summary, file.text);
  }
}
