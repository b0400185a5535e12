// What the markup and the scripts of a page or a component say of names.
import { blocksOf, markupOf, sheetsOf } from "../../hosts/blocks.js";
import type { Source } from "../../source/source.js";
import { ANY } from "../name.js";
import { Role } from "../summary.js";
import type { Recorder } from "./recorder.js";

/** Before a `${`, a `{` or a quote after a dash, the rest of the name is computed. */
const DASHED_NAME = /(?<![\w-])--[a-z_][\w-]*(\$?\{)?/gi;

const STYLESHEET_IMPORT = /(?<=\bimport ["'])[^"'\n]{1,300}\.(?:css|scss|less)(?=["'?])/g;
const LINK_TAG = /<link\s[^<>]*>/gi;
const REMOTE_HREF = /(?<=href=["']?)(?:https?:)?\/\/[^\s"'>]*/i;

export function readMarkup(recorder: Recorder, host: Source): void {
  const sheets = sheetsOf(host);
  markupOf(host).forEach((markup, piece) => {
    recorder.typedAt = (offset) => offset + (piece === 0 ? 0 : sheets[piece - 1].end);
    readCustomProperties(recorder, markup);
    readLinks(recorder, markup);
  });
  recorder.typedAt = (offset) => offset;
  // Astro makes a custom property of each key.
  for (const { tag } of blocksOf(host)) {
    for (const key of tag.attributes.get("define:vars")?.match(/[\w-]+/g) ?? []) {
      recorder.mention("custom-property", `--${key}`, Role.PossibleDefinition, { start: tag.start, end: tag.start });
    }
  }
}

/** Any that is named may be set, by a `style` attribute or a script. */
function readCustomProperties(recorder: Recorder, text: string): void {
  for (const { 0: match, 1: hole = "", index: start } of text.matchAll(DASHED_NAME)) {
    const name = match.slice(0, match.length - hole.length);
    const built = hole !== "" || name.endsWith("-") ? name + ANY : name;
    recorder.mention("custom-property", built, Role.PossibleDefinition, { start, end: start + name.length });
  }
}

/** A `<link>` to the site's own files names stylesheets of the project, or what is built from them. */
function readLinks(recorder: Recorder, markup: string): void {
  const link = (url: string, start: number): void =>
    void recorder.link("css", "css", url, { start, end: start + url.length });
  for (const { 0: url, index } of markup.matchAll(STYLESHEET_IMPORT)) link(url, index);
  for (const { 0: tag, index } of markup.matchAll(LINK_TAG)) {
    const href = /rel=["']?stylesheet/i.test(tag) ? REMOTE_HREF.exec(tag) : null;
    if (href) link(href[0], index + href.index);
  }
}
