import { extensions } from "vscode";
import type { DocumentSelector } from "vscode-languageclient";

/** Each language that css-tool reads, and the extension that usually serves its CSS too. */
const USUAL_SUPPORT: Record<string, string | undefined> = {
  css: "vscode.css-language-features",
  scss: "vscode.css-language-features",
  less: "vscode.css-language-features",
  postcss: undefined,
  tailwindcss: "bradlc.vscode-tailwindcss",
  html: "vscode.html-language-features",
  vue: "vue.volar",
  svelte: "svelte.svelte-vscode",
  astro: "astro-build.astro-vscode",
};

export const LANGUAGES = Object.keys(USUAL_SUPPORT);

/** In these css-tool reads only the `<style>` blocks. */
export const MARKUP_LANGUAGES = ["html", "vue", "svelte", "astro"];

/** False once the user has disabled that extension. */
export function hasUsualSupport(language: string): boolean {
  const id = USUAL_SUPPORT[language];
  return id !== undefined && extensions.getExtension(id) !== undefined;
}

/** Other schemes hold what cannot be edited, such as the old side of a diff. */
export function documentsIn(languages: string[]): DocumentSelector {
  return languages.flatMap((language) => ["file", "untitled"].map((scheme) => ({ language, scheme })));
}
