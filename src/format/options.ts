/** Prettier's options of the same names. */
export interface FormatOptions {
  printWidth: number;
  tabWidth: number;
  useTabs: boolean;
  singleQuote: boolean;
  /** `auto` follows the first line end of the input. */
  endOfLine: "lf" | "crlf" | "cr" | "auto";
}

export const DEFAULT_FORMAT_OPTIONS: Readonly<FormatOptions> = {
  printWidth: 80,
  tabWidth: 2,
  useTabs: false,
  singleQuote: false,
  endOfLine: "lf",
};

export function lineEndFor(text: string, { endOfLine }: FormatOptions): string {
  if (endOfLine === "auto") return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  return { lf: "\n", crlf: "\r\n", cr: "\r" }[endOfLine];
}
