import { messageOf } from "../project/errors.js";
import { parseAndRun } from "./arguments/parse.js";
import { createProgram, type Load } from "./arguments/program.js";
import type { ExitCode } from "./exit-code.js";
import { Console } from "./terminal/console.js";

/** Runs one command line and gives its exit code. */
export async function runCommandLine(args: string[], load: Load): Promise<ExitCode> {
  const console = new Console();
  try {
    await parseAndRun(createProgram(console, load, args[0]), args);
    console.flush();
  } catch (error) {
    console.error(messageOf(error));
  }
  return console.exitCode;
}
