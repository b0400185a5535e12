import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { workspace } from "vscode";

const COMMAND = "bin/css-tool.js";

/** A copy of css-tool to run. */
export interface Installation {
  script: string;
  isBuiltIn: boolean;
}

/** The project's own copy gives the results that its CI does, but it is the project's code, so it needs trust. */
export function chooseInstallation(builtIn: string): Installation {
  const folders = workspace.isTrusted ? (workspace.workspaceFolders ?? []) : [];
  const own = folders.flatMap(({ uri }) => (uri.scheme === "file" && installedFor(uri.fsPath)) || []).at(0);
  return { script: own ?? join(builtIn, COMMAND), isBuiltIn: own === undefined };
}

/** Not by `require.resolve`, which would remember where a link led before an upgrade. */
function installedFor(folder: string): string | undefined {
  const script = join(folder, "node_modules/css-tool", COMMAND);
  if (existsSync(script)) return script;
  return dirname(folder) === folder ? undefined : installedFor(dirname(folder));
}
