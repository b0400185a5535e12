import { existsSync } from "node:fs";
import { UserError } from "../../project/errors.js";
import { readStandardInput } from "../terminal/standard-input.js";
import { Descriptor, isTerminal } from "../terminal/stream.js";
import { isCommandName } from "./commands.js";
import { splitPlace } from "./places.js";

/** Whether an argument asks for the help or the version. */
export function isQuestion(argument: string): boolean {
  return ["-h", "--help", "-V", "--version"].includes(argument);
}

/** Without a command, a file or a pipe is highlighted, a place is shown, and no input earns the help. */
export function withImpliedCommand(args: string[]): string[] {
  const [first, ...rest] = args;
  if (first === undefined) return hasInput() ? ["highlight"] : ["--help"];
  if (first === "help") return helpOn(rest.find((argument) => !argument.startsWith("-")));
  if (isCommandName(first) || isQuestion(first) || isSlipForCommand(first)) return args;
  const command = args.find(isCommandName);
  if (command !== undefined) throw new UserError(`Put "${command}" first, and the rest after it`);
  return [splitPlace(first).at ? "ast" : "highlight", ...args];
}

function hasInput(): boolean {
  return !isTerminal(Descriptor.Input) && readStandardInput().length > 0;
}

/** A topic that is no command is passed as one, which earns a suggestion in place of the whole help. */
function helpOn(topic: string | undefined): string[] {
  if (topic === undefined) return ["help"];
  return isCommandName(topic) ? ["help", topic] : [topic];
}

/** A bare word that names no file. */
function isSlipForCommand(argument: string): boolean {
  return /^[a-z][\w-]*$/i.test(argument) && !existsSync(argument);
}
