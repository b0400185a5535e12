// Which files are stylesheets, and what to say about those that are not.
import { isUtf8 } from "node:buffer";
import { extname } from "node:path";
import { markedEncoding } from "../../source/decode.js";
import { isScriptName, STYLESHEET_SYNTAXES, type SyntaxName, syntaxOfFile } from "../../source/syntax-name.js";
import { UserError } from "../errors.js";

const INDENTED: Partial<Record<string, string>> = { ".sass": "indented Sass", ".styl": "Stylus" };
const OTHER_LANGUAGES = /^\.(?:[cm][jt]sx|json|php|mdx?|ya?ml|xml|svg|map)$/;
const SAMPLE_BYTES = 1024;

/** What `--ext` and the setting `extensions` take. */
export const EXTENSIONS = [...STYLESHEET_SYNTAXES, "all", "scripts"];

export function isStylesheetName(name: string): boolean {
  return syntaxOfFile(name) !== undefined;
}

/** A folder gives its CSS, and other stylesheets and scripts only if they were asked for. `all` has no scripts. */
export function isAskedFor(name: string, extensions: () => string[] | undefined): boolean {
  if (isScriptName(name)) return extensions()?.includes("scripts") ?? false;
  const syntax = syntaxOfFile(name);
  if (syntax === undefined || syntax === "css") return syntax === "css";
  return extensions()?.some((extension) => extension === syntax || extension === "all") ?? false;
}

/** The flag with which a folder would give these files. */
export function flagToTake(paths: Iterable<string>): string {
  const syntaxes = new Set(Array.from(paths, syntaxOfFile));
  return `--ext ${STYLESHEET_SYNTAXES.filter((syntax) => syntaxes.has(syntax)).join()}`;
}

export function isMinifiedName(name: string): boolean {
  return /\.min\.css$/i.test(name);
}

/** The syntax of a file that was named. An extension that means nothing is taken for CSS. */
export function requireSyntax(path: string, readsScripts = false): SyntaxName {
  if (readsScripts && isScriptName(path)) return "script";
  const extension = extname(path).toLowerCase();
  const language = INDENTED[extension];
  if (language !== undefined) {
    throw new UserError(
      `This is ${language}, which css-tool does not read. Check the compiled CSS: its source map leads back to this file`,
    );
  }
  if (isScriptName(path)) {
    throw new UserError(`This is a ${extension} file, and only check, find and stats read the CSS in a script`);
  }
  if (OTHER_LANGUAGES.test(extension)) {
    throw new UserError(
      `This is a ${extension} file, and css-tool reads only CSS, SCSS, Less, HTML, Vue, Svelte and Astro`,
    );
  }
  return syntaxOfFile(path) ?? "css";
}

/** A stray NUL is a character like any other in CSS; many of them, or one among invalid UTF-8, are not. */
export function requireText(bytes: Buffer): void {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return;
  const start = sample.toString("latin1", 0, 8);
  if (/^(?:\xff\xfe\0\0|\0\0\xfe\xff)/.test(start)) {
    throw new UserError("This is UTF-32, which browsers cannot read. Save it as UTF-8");
  }
  if (markedEncoding(bytes) !== undefined) return;
  if (/^(?:(?:[^\0]\0){4}|(?:\0[^\0]){4})/.test(start)) {
    throw new UserError(
      "This looks like UTF-16 without a byte-order mark, which browsers cannot read. Save it as UTF-8",
    );
  }
  if (!isUtf8(bytes) || sample.includes("\0\0\0\0")) throw new UserError("This is a binary file, not a stylesheet");
}
