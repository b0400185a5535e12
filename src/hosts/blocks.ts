import { lastAtOrBefore } from "../source/by-offset.js";
import type { Position } from "../source/lines.js";
import type { Source } from "../source/source.js";
import { type HostName, isHost } from "../source/syntax-name.js";
import { scanComponent } from "./components.js";
import type { StyleElement } from "./elements.js";
import { scanPage } from "./html.js";
import { syntaxOfStyle } from "./languages.js";
import { sheetInScriptAt } from "./scripts/pieces.js";
import { scriptOf } from "./scripts/script.js";
import { StyleHashes } from "./security-policy.js";

/** A `<style>` element whose text is CSS, SCSS or Less. */
export interface Block extends Pick<StyleElement, "tag" | "isTopLevel" | "isIgnored"> {
  /** Empty if the element is not closed. */
  source: Source;
  isClosed: boolean;
  /** Where the markup starts that the text follows: the tag, or a `<![CDATA[`. */
  opener: number;
}

export const UNCLOSED_STYLE = 'This <style> has no "</style>"';
export const HASHED_STYLE =
  "The page's Content-Security-Policy allows this <style> by its hash, so it is left as it is";

const CDATA_START = "<![CDATA[";
const CDATA_END = "]]>";
const COMMENTED_CDATA = /\/\* ?(?:<!\[CDATA\[|\]\]>) ?\*\//g;
/** A tag, a comment or a character reference. */
const MARKUP = /<[a-z/!?]|&(?:#|\w{1,32};)/i;

const found = new WeakMap<Source, Block[]>();
const hashed = new WeakSet<Source>();

/** The stylesheets of a file: its blocks, the literals of a script, or else the whole of it. */
export function sheetsOf(source: Source): Source[] {
  if (source.syntax === "script") return scriptOf(source).sheets;
  return isHost(source.syntax) ? blocksOf(source).map((block) => block.source) : [source];
}

/** The stylesheet that holds an offset of the file, or ends there. */
export function sheetAt(source: Source, offset: number): Source | undefined {
  if (source.syntax === "script") return sheetInScriptAt(source, offset);
  const sheets = sheetsOf(source);
  const last = lastAtOrBefore(sheets.length, offset, (index) => sheets[index].start);
  return last >= 0 && offset <= sheets[last].end ? sheets[last] : undefined;
}

export function blocksOf(host: Source): Block[] {
  if (!isHost(host.syntax)) return [];
  const blocks = found.get(host) ?? findBlocks(host, host.syntax);
  found.set(host, blocks);
  return blocks;
}

/** Whether this is a block that the page's Content-Security-Policy allows by its hash, so that nothing may change it. */
export function isHashed(sheet: Source): boolean {
  return hashed.has(sheet);
}

/** Where the hashed blocks open, but for those that a comment asks to leave anyway. */
export function hashedBlocksOf(host: Source): Position[] {
  const blocks = blocksOf(host).filter(({ source, isIgnored }) => isHashed(source) && !isIgnored);
  return blocks.map(({ tag }) => host.positionAt(tag.start));
}

/** The text before each block, and that after the last. */
export function markupOf(host: Source): string[] {
  const sheets = sheetsOf(host);
  return [...sheets, undefined].map((sheet, index) => host.text.slice(sheets[index - 1]?.end ?? 0, sheet?.start));
}

/** The host with other text in each block. Undefined if it would then have other blocks, or other markup. */
export function withBlocks(host: Source, texts: string[]): string | undefined {
  const markup = markupOf(host);
  const text = markup.map((before, index) => before + (texts[index] ?? "")).join("");
  if (text === host.text) return text;
  const after = markupOf(host.rewritten(text));
  return after.length === markup.length && after.every((piece, index) => piece === markup[index]) ? text : undefined;
}

function findBlocks(host: Source, syntax: HostName): Block[] {
  const { text } = host;
  if (!/<style/i.test(text)) return [];
  const { styles, metas } = syntax === "html" ? scanPage(text) : scanComponent(text, syntax);
  const hashes = new StyleHashes(metas, text);
  return styles.flatMap((element) => blockOf(host, element, hashes) ?? []);
}

function blockOf(host: Source, element: StyleElement, hashes: StyleHashes): Block | undefined {
  const { tag, close, namespace, isTopLevel, isIgnored } = element;
  const syntax = syntaxOfStyle(tag);
  if (syntax === undefined) return undefined;
  const isClosed = close !== undefined && !runsIntoPage(host.text.slice(tag.end, close));
  const whole = { opener: tag.start, start: tag.end, end: isClosed ? close : tag.end };
  const range = namespace === "svg" ? stylesheetInSvg(host.text, whole) : whole;
  if (range === undefined) return undefined;
  const source = host.block(range.start, range.end, syntax);
  const typed = host.text.slice(whole.start, whole.end);
  if (hashes.allow(namespace === "svg" ? typed.replace(CDATA_START, "").replace(CDATA_END, "") : typed)) {
    hashed.add(source);
  }
  return { source, tag, opener: range.opener, isClosed, isTopLevel, isIgnored };
}

/** Whether the end tag is plainly that of a later block. */
function runsIntoPage(text: string): boolean {
  const tag = text.search(/^[ \t]*<(?:\/head|body|style)[\s>]/im);
  return tag >= 0 && text.lastIndexOf("/*", tag) <= text.lastIndexOf("*/", tag);
}

interface Contents {
  opener: number;
  start: number;
  end: number;
}

/** In SVG the text of a `<style>` is markup. Undefined if that makes it another text than was typed. */
function stylesheetInSvg(text: string, whole: Contents): Contents | undefined {
  const typed = text.slice(whole.start, whole.end);
  const [open, close] = [typed.indexOf(CDATA_START), typed.indexOf(CDATA_END)];
  if (open < 0 || close < open) return MARKUP.test(typed) ? undefined : whole;
  const [before, after] = [typed.slice(0, open), typed.slice(close + CDATA_END.length)];
  if ((before + after).trim() === "") {
    return { opener: whole.start + open, start: whole.start + open + CDATA_START.length, end: whole.start + close };
  }
  return typed.match(COMMENTED_CDATA)?.length === 2 && !MARKUP.test(before + after) ? whole : undefined;
}
