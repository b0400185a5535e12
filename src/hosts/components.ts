// Finds the `<style>` elements of Vue, Svelte and Astro. Their own compilers are too large to load, and stop at the
// first mistake.
import { endOfMatch } from "../text/match.js";
import { type Element, OpenElements, type Scan, type StyleElement, type Tag } from "./elements.js";
import { syntaxOfStyle } from "./languages.js";
import { NOT_CLOSED, ScriptSkipper } from "./script-skipper.js";
import { endOfSvelteStyle } from "./svelte-style.js";
import { type ComponentName, TagReader } from "./tags.js";

const MARKUP = /<|\{/g;
const END_TAG = /<\/([^\s/<>]*)\s*>?/y;
const HOLDS_TEXT = /^(?:script|style|textarea)$/;
/** Svelte's `{#if`, `{:else`, `{/if` and `{@html`. */
const BLOCK_KEYWORD = /\{(?:[#:/@][a-z]+)?/y;
const FENCE_OR_MARKUP = /---|<!--|<\/?[a-z>]/gi;

/** Each search that finds no end reads the rest of the file, so there is a limit to them. */
const MOST_UNCLOSED = 20;

export function scanComponent(text: string, host: ComponentName): Scan {
  return new ComponentScanner(text, host).run();
}

class ComponentScanner {
  private readonly styles: StyleElement[] = [];
  private readonly metas: Tag[] = [];
  private readonly script: ScriptSkipper;
  private readonly tags: TagReader;
  /** Svelte allows one `<style>` at the top. */
  private hasOwnStyle = false;

  constructor(
    private readonly text: string,
    private readonly host: ComponentName,
  ) {
    this.script = new ScriptSkipper(
      text,
      host === "astro" ? (start, depth) => this.skipElement(start, depth) : undefined,
    );
    this.tags = new TagReader(text, host, this.script);
  }

  /** What is never closed is taken for text, so that the blocks after it are still found. */
  run(): Scan {
    const elements = new OpenElements(this.text);
    let unclosed = 0;
    for (let at = this.nextMarkup(this.skipFrontMatter(elements)); at < this.text.length && unclosed < MOST_UNCLOSED;) {
      const end = this.skipMarkup(at, elements, 0);
      if (end === NOT_CLOSED) unclosed++;
      at = this.nextMarkup(end === NOT_CLOSED ? at + 1 : end);
    }
    return { styles: this.styles, metas: this.metas };
  }

  /** Astro's front matter may follow anything but an element: comments, a doctype, text. */
  private skipFrontMatter(elements: OpenElements): number {
    const { text } = this;
    if (this.host !== "astro") return 0;
    const next = new RegExp(FENCE_OR_MARKUP);
    let afterComments = 0;
    let found = next.exec(text);
    for (; found?.[0] === "<!--"; found = next.exec(text)) {
      afterComments = next.lastIndex = this.skipMarkup(found.index, elements, 0);
    }
    if (found?.[0] !== "---") return afterComments;
    const end = this.script.skip(next.lastIndex, "---");
    return end === NOT_CLOSED ? Math.max(afterComments, text.indexOf("\n---", next.lastIndex)) : end;
  }

  /** An element inside one of Astro's expressions. One that is left open ends with the expression. */
  private skipElement(start: number, depth: number): number {
    const elements = new OpenElements(this.text);
    let at = this.skipMarkup(start, elements, depth);
    while (at !== NOT_CLOSED && elements.innermost) {
      at = endOfMatch(/[^<{}]*/y, this.text, at) ?? at;
      if (this.text[at] === "}") break;
      at = at < this.text.length ? this.skipMarkup(at, elements, depth) : NOT_CLOSED;
    }
    return at;
  }

  private nextMarkup(from: number): number {
    MARKUP.lastIndex = from;
    return MARKUP.exec(this.text)?.index ?? this.text.length;
  }

  /** Reads what starts at a `<` or a `{`. `depth` counts the expressions around it. */
  private skipMarkup(at: number, elements: OpenElements, depth: number): number {
    const { text } = this;
    if (text[at] === "{") return this.skipExpression(at, elements, depth);
    if (text.startsWith("<!--", at)) {
      const close = text.indexOf("-->", at + 2);
      if (close < 0) return text.length;
      elements.comment(at, close + 3);
      return close + 3;
    }
    END_TAG.lastIndex = at;
    const endTag = END_TAG.exec(text);
    if (endTag) {
      elements.close(endTag[1]);
      return END_TAG.lastIndex;
    }
    const tag = this.tags.read(at, depth);
    return tag === undefined ? at + 1 : tag.end === NOT_CLOSED ? NOT_CLOSED : this.enter(tag, elements, depth);
  }

  private skipExpression(at: number, elements: OpenElements, depth: number): number {
    const { text, host } = this;
    if (host === "astro") return this.script.skip(at + 1, "}", depth);
    if (host === "svelte") return this.script.skip(endOfMatch(BLOCK_KEYWORD, text, at) ?? at, "}", depth);
    if (text[at + 1] !== "{" || elements.innermost?.isLiteral !== false) return at + 1;
    const close = text.indexOf("}}", at);
    return close < 0 ? NOT_CLOSED : close + 2;
  }

  private enter(tag: Tag, elements: OpenElements, depth: number): number {
    const element = elements.elementOf(tag);
    if (tag.name === "meta") this.metas.push(tag);
    if (tag.isSelfClosing || !this.holdsText(element)) {
      elements.open(element);
      return tag.end;
    }
    const endTag = new RegExp(`</${tag.name.replace(/\W/g, "\\$&")}(?=[\\s/>])`, "gi");
    endTag.lastIndex = this.earliestEndOf(element);
    const close = endTag.exec(this.text)?.index;
    if (tag.name === "style" && depth === 0) this.styles.push({ ...element, close });
    if (close === undefined) return tag.name === "style" ? this.text.length : NOT_CLOSED;
    return endTag.lastIndex;
  }

  /** A preprocessor gets the text up to the first end tag, wherever that stands, before Svelte reads any. */
  private earliestEndOf({ tag, isTopLevel }: Element): number {
    if (this.host !== "svelte" || tag.name !== "style" || !isTopLevel || this.hasOwnStyle) return tag.end;
    this.hasOwnStyle = true;
    return (syntaxOfStyle(tag) === "css" ? endOfSvelteStyle(this.text, tag.end) : undefined) ?? tag.end;
  }

  /** At the top of a Vue file only a `<template>` in HTML holds markup. */
  private holdsText({ tag: { name, attributes }, isTopLevel, namespace }: Element): boolean {
    if (this.host === "vue" && isTopLevel) {
      return name !== "template" || !["", "html"].includes(attributes.get("lang") ?? "");
    }
    if (this.host === "vue" && name === "title") return namespace === "html";
    return HOLDS_TEXT.test(name) || (this.host === "astro" && attributes.has("is:raw"));
  }
}
