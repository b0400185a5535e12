import { type Command, CommanderError } from "commander";
import { UserError } from "../../project/errors.js";
import { isQuestion, withImpliedCommand } from "./implied-command.js";
import { usageMessage } from "./usage-error.js";

/** Has the program do what `typed` asks. Throws a `UserError` for bad usage. */
export async function parseAndRun(program: Command, typed: string[]): Promise<void> {
  const args = withImpliedCommand(typed);
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    // The help or the version has been printed.
    if (error.exitCode === 0) return;
    const question = unansweredQuestion(error, args);
    if (question === undefined) throw new UserError(usageMessage(error, program, typed));
    await parseAndRun(program, [args[0], question]);
  }
}

/** Commander stops at a wrong or missing value, short of the `--help` that was added to find the right one. */
function unansweredQuestion({ code, message }: CommanderError, args: string[]): string | undefined {
  if (code !== "commander.invalidArgument" && code !== "commander.optionMissingArgument") return undefined;
  const options = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  return options.find((option) => isQuestion(option) && !message.includes(`'${option}'`));
}
