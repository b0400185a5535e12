// The start tags of Vue, Svelte and Astro, which may hold code that an HTML tokenizer would cut at its first `>`.
import type { HostName } from "../source/syntax-name.js";
import { endOfMatch } from "../text/match.js";
import type { Tag } from "./elements.js";
import { NOT_CLOSED, type ScriptSkipper } from "./script-skipper.js";

export type ComponentName = Exclude<HostName, "html">;

const TAG_NAME = /<(?:[a-z][^\s/>{]*|(?=>))/iy;
const ATTRIBUTE_NAME = /[^][^\s/>={]*/y;
const EQUALS = /\s*=\s*/y;
const SPACE = /\s*/y;

export class TagReader {
  constructor(
    private readonly text: string,
    private readonly host: ComponentName,
    private readonly script: ScriptSkipper,
  ) {}

  /** Undefined where the `<` is text. The tag's `end` is `NOT_CLOSED` if it runs to the end of the file. */
  read(start: number, depth: number): Tag | undefined {
    const { text } = this;
    let at = endOfMatch(TAG_NAME, text, start);
    if (at === undefined) return undefined;
    const name = text.slice(start + 1, at);
    const attributes = new Map<string, string>();
    while (at !== NOT_CLOSED && (at = endOfMatch(SPACE, text, at) ?? at) < text.length) {
      const isSelfClosing = text.startsWith("/>", at);
      if (isSelfClosing || text[at] === ">") {
        return { name, start, end: at + (isSelfClosing ? 2 : 1), attributes, isSelfClosing };
      }
      const afterComment: number = this.host === "svelte" ? this.script.skipComment(at) : at;
      at = afterComment === at ? this.attribute(at, attributes, depth) : afterComment;
    }
    return { name, start, end: NOT_CLOSED, attributes, isSelfClosing: false };
  }

  private attribute(start: number, attributes: Map<string, string>, depth: number): number {
    const { text } = this;
    if (this.startsExpression(start)) return this.script.skip(start + 1, "}", depth);
    const nameEnd = endOfMatch(ATTRIBUTE_NAME, text, start) ?? text.length;
    const from = endOfMatch(EQUALS, text, nameEnd);
    const to = from === undefined ? nameEnd : this.value(from, depth);
    if (to !== NOT_CLOSED) {
      attributes.set(text.slice(start, nameEnd), text.slice(from ?? to, to).replace(/^["']|["']$/g, ""));
    }
    return to;
  }

  private value(start: number, depth: number): number {
    const { text } = this;
    if (text[start] === '"' || text[start] === "'") return this.quoted(start, depth);
    if (text[start] === "`" && this.host === "astro") return this.script.skipQuoted(start, depth);
    let at = start;
    while (at !== NOT_CLOSED && at < text.length && endOfMatch(/\s|\/?>/y, text, at) === undefined) {
      at = this.startsExpression(at) ? this.script.skip(at + 1, "}", depth) : at + 1;
    }
    return at;
  }

  private quoted(start: number, depth: number): number {
    const { text } = this;
    let firstTagEnd: number | undefined;
    let at = start + 1;
    while (at !== NOT_CLOSED && at < text.length && text[at] !== text[start]) {
      if (text[at] === ">") firstTagEnd ??= at;
      at = this.host === "svelte" && text[at] === "{" ? this.script.skip(at + 1, "}", depth) : at + 1;
    }
    if (at === NOT_CLOSED || at === text.length) return NOT_CLOSED;
    // A quote with a word right after it opens another value, so this one's own is missing.
    return firstTagEnd !== undefined && text[at - 1] === "=" && /\w/.test(text[at + 1] ?? "") ? firstTagEnd : at + 1;
  }

  private startsExpression(at: number): boolean {
    return this.text[at] === "{" && this.host !== "vue";
  }
}
