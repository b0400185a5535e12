// Sends each open document's findings when they may have changed.
import type { Connection, Diagnostic } from "vscode-languageserver/node";
import type { CleanTexts } from "../check/clean-texts.js";
import { messageOf } from "../project/errors.js";
import { visible } from "../text/visible.js";
import { diagnosticsOf, refusal } from "./findings.js";
import type { Projects } from "./projects.js";
import type { Snapshot } from "./snapshot.js";

/** Long enough for the edits that wait in the pipe to be read first. */
const SETTLE_MILLISECONDS = 1;

/** The other documents wait for a pause in the typing. */
const PAUSE_MILLISECONDS = 300;

export class Publisher {
  /** The documents whose findings are out of date. */
  private readonly pending = new Set<string>();
  /** For each document with a rule on names, what it was last sent. */
  private readonly dependents = new Map<string, string>();
  private settling: NodeJS.Timeout | undefined;
  private pausing: NodeJS.Timeout | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly snapshots: ReadonlyMap<string, Snapshot>,
    private readonly projects: Projects,
    private readonly clean: CleanTexts,
  ) {}

  schedule(uri: string): void {
    this.pending.add(uri);
    clearTimeout(this.settling);
    this.settling = setTimeout(() => {
      for (const waiting of this.pending) this.publish(waiting, "always");
      this.pending.clear();
    }, SETTLE_MILLISECONDS);
  }

  edited(uri: string): void {
    this.schedule(uri);
    clearTimeout(this.pausing);
    this.pausing = setTimeout(() => this.namesChanged(), PAUSE_MILLISECONDS);
  }

  namesChanged(): void {
    for (const uri of this.dependents.keys()) this.publish(uri, "if changed");
  }

  closed(uri: string): void {
    this.dependents.delete(uri);
    void this.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  private publish(uri: string, when: "always" | "if changed"): void {
    const snapshot = this.snapshots.get(uri);
    if (snapshot?.syntax === undefined) return;
    const { diagnostics, dependsOnNames } = this.examine(snapshot);
    const sent = this.dependents.get(uri);
    if (dependsOnNames) this.dependents.set(uri, JSON.stringify(diagnostics));
    else this.dependents.delete(uri);
    if (when === "if changed" && sent === this.dependents.get(uri)) return;
    void this.connection.sendDiagnostics({ uri, version: snapshot.document.version, diagnostics });
    // With the first findings out, there is time to read the project, ahead of the first question.
    if (this.projects.isInFolder(snapshot)) void this.projects.namesFor(snapshot)?.ready();
  }

  private examine(snapshot: Snapshot): { diagnostics: Diagnostic[]; dependsOnNames?: boolean } {
    try {
      const request = this.projects.checking(snapshot);
      const diagnostics = request ? diagnosticsOf(snapshot, request, this.clean) : [];
      return { diagnostics, dependsOnNames: request?.undefinedNamesIn !== undefined };
    } catch (error) {
      return { diagnostics: [refusal(visible(messageOf(error)))] };
    }
  }
}
