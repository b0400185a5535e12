import { run } from "../commands/diff.js";
import type { ExitCode } from "../exit-code.js";
import { runCommandLine } from "../main.js";

export const main = (args: string[]): Promise<ExitCode> => runCommandLine(args, () => run);
