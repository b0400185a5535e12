import { listOf } from "../text/plural.js";

/** The languages of markup that hold stylesheets in `<style>` blocks. */
const HOSTS = ["html", "vue", "svelte", "astro"] as const;

/** Those that every command takes. */
export const STYLESHEET_SYNTAXES = ["css", "scss", "less", ...HOSTS] as const;

/** A `script` is JavaScript or TypeScript, with CSS in some of its literals. */
export const SYNTAX_NAMES = [...STYLESHEET_SYNTAXES, "script"] as const;

export type SyntaxName = (typeof SYNTAX_NAMES)[number];
export type HostName = (typeof HOSTS)[number];

export interface SyntaxOptions {
  /** Without it the extension of `file` decides, and else the text is CSS. */
  syntax?: SyntaxName;
  file?: string;
}

const ALIASES: Partial<Record<string, SyntaxName>> = { pcss: "css", postcss: "css", htm: "html" };

/** A tag at the start of a line, the end of a block, front matter, or one of Svelte's `{#if}`. */
const LOOKS_LIKE_MARKUP = /^[ \t]*<[a-z!?]|<\/style|^(?:---|\{)/im;

export function isHost(syntax: SyntaxName): syntax is HostName {
  return (HOSTS as readonly string[]).includes(syntax);
}

/** Whether the stylesheets of such a file are mere parts of it. */
export function embedsSheets(syntax: SyntaxName): boolean {
  return syntax === "script" || isHost(syntax);
}

export function isScriptName(name: string): boolean {
  return /\.(?:[cm]?[jt]s|[jt]sx)$/i.test(name);
}

/** Undefined for a name whose extension says nothing, and for a script, which is read only on request. */
export function syntaxOfFile(name: string): SyntaxName | undefined {
  const extension = /\.(p?css|postcss|scss|less|html?|vue|svelte|astro)$/i.exec(name)?.[1].toLowerCase();
  return extension === undefined ? undefined : (ALIASES[extension] ?? (extension as SyntaxName));
}

/** For the library. A bundler's plugin passes the CSS that it took out of a component under the component's name. */
export function syntaxFor({ syntax, file }: SyntaxOptions, text: string): SyntaxName {
  if (syntax === undefined) {
    const named = syntaxOfFile(file ?? "") ?? "css";
    return isHost(named) && !LOOKS_LIKE_MARKUP.test(text.replace(/^\ufeff/, "")) ? "css" : named;
  }
  if (SYNTAX_NAMES.includes(syntax)) return syntax;
  throw new TypeError(
    `The option "syntax" must be ${listOf(
      SYNTAX_NAMES.map((name) => `"${name}"`),
      "or",
    )}`,
  );
}
