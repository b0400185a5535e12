// The help, and every command but `fmt`, `check` and `diff`, which have bundles of their own.
import type { CommandName } from "../arguments/commands.js";
import type { Run } from "../arguments/program.js";
import type { ExitCode } from "../exit-code.js";
import { runCommandLine } from "../main.js";

type OwnCommand = Exclude<CommandName, "fmt" | "check" | "diff">;

const LOADERS: Record<OwnCommand, () => Promise<{ run: Run }>> = {
  ast: () => import("../commands/ast.js"),
  find: () => import("../commands/find.js"),
  highlight: () => import("../commands/highlight.js"),
  lsp: () => import("../commands/lsp.js"),
  stats: () => import("../commands/stats.js"),
  tokens: () => import("../commands/tokens.js"),
};

export const main = (args: string[]): Promise<ExitCode> =>
  runCommandLine(args, async (command) => (await LOADERS[command as OwnCommand]()).run);
