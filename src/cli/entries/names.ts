// What the command line needs of names. It is a bundle of its own, which a run that needs none never loads.
import type { Finding } from "../../check/finding.js";
import { findUndefinedNames } from "../../check/optional/undefined-names.js";
import { identityOf, MOST_FOLDERS, projectAround, ProjectNames } from "../../project/names/project-names.js";
import type { Workspace } from "../../project/workspace.js";
import type { Source } from "../../source/source.js";
import { displayPath } from "../../text/paths.js";
import { quote } from "../../text/shorten.js";

export { occurrencesOf } from "../../inspect/find/names.js";

/** Names come from the whole of each project that the files of a run lie in. */
export class NamesOfRun {
  private readonly names: ProjectNames;
  private hasNoted = false;

  constructor(
    files: Map<string, () => Source>,
    { folders, settings }: Workspace,
    private readonly note: (message: string) => void,
  ) {
    const roots = new Set(Array.from(files.keys(), (path) => projectAround(path, process.cwd(), folders)));
    this.names = new ProjectNames({
      roots: [...roots],
      loadPathsOf: (path) => settings.loadPaths(path),
      ownFiles: new Map(Array.from(files, ([path, read]) => [identityOf(path), read])),
    });
    Array.from(this.names.load());
    if (!this.names.isComplete) {
      note(`The project has over ${MOST_FOLDERS} folders, so no name is reported as undefined`);
    }
  }

  undefinedIn(path: string, source: Source): Finding[] {
    const { names } = this;
    if (!names.isComplete) return [];
    const summary = names.update(path, source);
    const unfound = this.hasNoted ? undefined : names.resolver.unreadStylesheet;
    if (unfound) {
      const file = displayPath(identityOf(process.cwd()), unfound.summary.path);
      this.note(
        `${file} imports ${quote(unfound.url)}, which was not found, so no name that it may define is reported`,
      );
      this.hasNoted = true;
    }
    return findUndefinedNames(names.resolver, summary, source.text);
  }
}
