import { listOf } from "../text/plural.js";

/** Prettier's options of the same names. */
export interface FormatOptions {
  printWidth: number;
  tabWidth: number;
  useTabs: boolean;
  singleQuote: boolean;
  /** `auto` follows the first line end of the input. */
  endOfLine: "lf" | "crlf" | "cr" | "auto";
}

/** Prettier's options for a `@format` or `@noformat` in a file's first comment. */
export interface PragmaOptions {
  requirePragma: boolean;
  insertPragma: boolean;
  checkIgnorePragma: boolean;
}

export interface ScssOptions {
  /** Anything but `none` ends the last item of a map with a comma. */
  trailingComma: "all" | "es5" | "none";
}

/** Whether the text of a `<style>` is one level further in than its tags. */
export interface HostOptions {
  vueIndentScriptAndStyle: boolean;
  svelteIndentScriptAndStyle: boolean;
}

export type FormatSettings = FormatOptions & PragmaOptions & ScssOptions & HostOptions;

export const DEFAULT_SETTINGS: Readonly<FormatSettings> = {
  printWidth: 80,
  tabWidth: 2,
  useTabs: false,
  singleQuote: false,
  endOfLine: "lf",
  requirePragma: false,
  insertPragma: false,
  checkIgnorePragma: false,
  trailingComma: "all",
  vueIndentScriptAndStyle: false,
  svelteIndentScriptAndStyle: true,
};

export function lineEndFor(text: string, { endOfLine }: Pick<FormatOptions, "endOfLine">): string {
  if (endOfLine === "auto") return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  return { lf: "\n", crlf: "\r\n", cr: "\r" }[endOfLine];
}

export const SETTING_NAMES = Object.keys(DEFAULT_SETTINGS) as (keyof FormatSettings)[];

const WIDEST_TAB = 32;

/** The first of each is the default. */
export const CHOICES = { endOfLine: ["lf", "crlf", "cr", "auto"], trailingComma: ["all", "es5", "none"] };

/** What is wrong with a value for an option, as the end of a sentence; or undefined. */
export function problemWith(name: keyof FormatSettings, value: unknown): string | undefined {
  const isCount = typeof value === "number" && value >= 0 && Math.floor(value) === value;
  switch (name) {
    case "printWidth":
      return isCount ? undefined : "must be a whole number";
    case "tabWidth":
      return isCount && value <= WIDEST_TAB ? undefined : `must be a whole number up to ${WIDEST_TAB}`;
    case "useTabs":
    case "singleQuote":
    case "requirePragma":
    case "insertPragma":
    case "checkIgnorePragma":
    case "vueIndentScriptAndStyle":
    case "svelteIndentScriptAndStyle":
      return typeof value === "boolean" ? undefined : "must be true or false";
    case "trailingComma":
    case "endOfLine": {
      const quoted = CHOICES[name].map((choice) => `"${choice}"`);
      return CHOICES[name].includes(value as string) ? undefined : `must be ${listOf(quoted, "or")}`;
    }
  }
}

/** The options that an object sets, without its other keys and without those that are undefined. */
export function givenOptions(source: Partial<FormatSettings>): Partial<FormatSettings> {
  return Object.fromEntries(
    SETTING_NAMES.filter((name) => source[name] !== undefined).map((name) => [name, source[name]]),
  );
}
