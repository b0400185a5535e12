import type { Command, CommanderError } from "commander";

/** Commander's complaint about `args` as one line, with a way forward. */
export function usageMessage({ code, message }: CommanderError, program: Command, args: string[]): string {
  const complaint = message.replace(/^error: /, "").replace(/\n(?=\(Did you mean [^\n]*$)/, " ");
  if (code === "commander.optionMissingArgument" && /'--(?:value|selector) /.test(complaint)) {
    return `${complaint} (A shell drops one that starts with #, unless it is in quotes)`;
  }
  if (code !== "commander.unknownOption" && code !== "commander.unknownCommand") return complaint;
  const command = program.commands.find((known) => known.name() === args[0]) ?? program;
  const helpLine = command === program ? "css-tool --help" : `css-tool ${command.name()} --help`;
  return misuseOfOption(command, args) ?? (complaint.endsWith("?)") ? complaint : `${complaint} (See ${helpLine})`);
}

/** Commander takes `-write` for `-w -rite`, and `--write=yes` for an option that it has never heard of. */
function misuseOfOption(command: Command, args: string[]): string | undefined {
  for (const { long, required } of command.createHelp().visibleOptions(command)) {
    const withOneDash = args.find((argument) => `-${argument}` === long);
    if (withOneDash !== undefined) return `unknown option '${withOneDash}' (Did you mean ${long}?)`;
    if (!required && args.some((argument) => argument.startsWith(`${long}=`))) return `option '${long}' takes no value`;
  }
  return undefined;
}
