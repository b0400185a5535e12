import type { SyntaxName } from "../source/syntax-name.js";
import type { Tag } from "./elements.js";

const SYNTAXES = new Map<string, SyntaxName>([
  ["", "css"],
  ["css", "css"],
  ["pcss", "css"],
  ["postcss", "css"],
  ["tailwindcss", "css"],
  ["scss", "scss"],
  ["less", "less"],
]);

/** HTML's own use of `lang`, as in `en` and `pt-BR`. Scripts, and CSS's kin such as `sss`, have names of that shape. */
const HUMAN_LANGUAGE = /^(?!(?:[jt]sx?|.ss)$)[a-z]{2,3}(?:[-_][a-z\d]{1,8}){0,8}$/i;

/** What a `<style>` is written in. Undefined for a language that css-tool does not read. */
export function syntaxOfStyle({ attributes }: Tag): SyntaxName | undefined {
  const lang = attributes.get("lang")?.trim() ?? "";
  const name = lang === "" || HUMAN_LANGUAGE.test(lang) ? (attributes.get("type")?.trim() ?? "") : lang;
  return SYNTAXES.get(name.toLowerCase().replace(/^text\/(?:x-)?/, ""));
}
