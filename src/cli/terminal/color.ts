export type ColorChoice = "auto" | "always" | "never";

/**
 * The flag, then the environment, then the command's habit. picocolors' own guess also colours files when
 * `CI` is set.
 */
export function wantsColor(choice: ColorChoice, byDefault: boolean): boolean {
  if (choice !== "auto") return choice === "always";
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return byDefault && TERM !== "dumb";
}
