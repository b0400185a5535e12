import { Command } from "commander";
import type { ColorChoice } from "../terminal/color.js";
import type { Console } from "../terminal/console.js";
import { VERSION } from "../version.js";
import { COMMANDS, type CommandName, isCommandName } from "./commands.js";

/** Runs a command. Its definition sees to it that the flags are the command's own. */
export type Run = (paths: string[], flags: never, console: Console) => Promise<void> | void;

/** Gives the code of a command, which is loaded only once it is asked for. */
export type Load = (command: CommandName) => Promise<Run> | Run;

const WIDEST_HELP = 100;
const HELP_WIDTH_IN_PIPE = 80;

const CLOSING_HELP = `
Exit codes:
  0  Fine
  1  Errors, too many warnings, unformatted files, a difference, or no match
  2  css-tool could not do what was asked

Examples:
  css-tool fmt --write .            Format the CSS files below here
  css-tool fmt --write --ext all .  Format SCSS, Less and <style> blocks too
  css-tool check --fix src          Correct typos, and report the rest
  css-tool diff old.css new.css     What would a browser do differently?
  css-tool find --selector .btn .   Which rules style .btn?
  css-tool ast app.css:1:812        What is here, and where is it from?
  css-tool stats --all dist         List every colour, font and z-index
  css-tool app.css | less -R        Read a stylesheet in colour`;

/**
 * The program for a line that starts with `first`. It throws a `CommanderError` where Commander would end the process,
 * and leaves the message to whoever catches that.
 */
export function createProgram(console: Console, load: Load, first = ""): Command {
  const program = new Command("css-tool")
    .description("Format, check, compare and inspect CSS, SCSS, Less and <style> blocks.")
    .usage("<command> [options] [paths...]")
    .version(VERSION, "-V, --version", "show the version")
    .helpOption("-h, --help", "show this help")
    .helpCommand("help [command]", "Show the options of a command")
    .addHelpText("after", CLOSING_HELP)
    // What follows a command is its own, so `find --property --version` searches.
    .enablePositionalOptions()
    .exitOverride()
    .configureHelp({ subcommandTerm: (command) => command.name(), minWidthToWrap: 20 })
    .configureOutput({
      writeOut: console.print,
      outputError: () => undefined,
      getOutHelpWidth: () => (console.out.isTerminal ? Math.min(console.out.columns, WIDEST_HELP) : HELP_WIDTH_IN_PIPE),
    });

  // Every run would pay for defining the options of all the others.
  const names = isCommandName(first) ? [first] : Object.keys(COMMANDS).filter(isCommandName);
  for (const name of names) {
    COMMANDS[name](program.command(name))
      .version(VERSION, "-V, --version", "show the version")
      .helpOption("-h, --help", "show this help")
      .action(async function () {
        const flags = this.opts<{ color?: ColorChoice }>();
        console.colorChoice = flags.color ?? "auto";
        const run = await load(name);
        await run(this.args, flags as never, console);
      });
  }
  return program;
}
