// parse5 splits the page into tags. Its tree builder takes quadratic time on deep markup, so this tells the tokenizer
// what that would. https://html.spec.whatwg.org/multipage/parsing.html#tree-construction
import type { Token, Tokenizer, TokenizerMode } from "parse5";
import { OpenElements, type Scan, type StyleElement, type Tag } from "./elements.js";
import { withServerTagsMasked } from "./server-tags.js";

/** `<noscript>` is not among these: its styles are for the readers who run no scripts. */
const TEXT_MODES = new Map<string, keyof typeof TokenizerMode>([
  ["title", "RCDATA"],
  ["textarea", "RCDATA"],
  ["style", "RAWTEXT"],
  ["xmp", "RAWTEXT"],
  ["iframe", "RAWTEXT"],
  ["noembed", "RAWTEXT"],
  ["noframes", "RAWTEXT"],
  ["script", "SCRIPT_DATA"],
  ["plaintext", "PLAINTEXT"],
]);

export function scanPage(text: string): Scan {
  return new PageScanner(text).run();
}

class PageScanner {
  private readonly parse5 = require("parse5");
  private readonly styles: StyleElement[] = [];
  private readonly metas: Tag[] = [];
  private readonly elements: OpenElements;
  private readonly tokenizer: Tokenizer;

  constructor(private readonly text: string) {
    this.elements = new OpenElements(text);
    const skip = (): void => undefined;
    this.tokenizer = new this.parse5.Tokenizer(
      { sourceCodeLocationInfo: true },
      {
        onStartTag: (token) => this.startTag(token),
        onEndTag: (token) => this.endTag(token),
        onComment: ({ location }) => this.elements.comment(location?.startOffset ?? 0, location?.endOffset ?? 0),
        onDoctype: skip,
        onEof: skip,
        onCharacter: skip,
        onNullCharacter: skip,
        onWhitespaceCharacter: skip,
      },
    );
  }

  run(): Scan {
    this.tokenizer.write(withServerTagsMasked(this.text), true);
    return { styles: this.styles, metas: this.metas };
  }

  private startTag(token: Token.TagToken): void {
    const { elements, tokenizer, parse5 } = this;
    const { tagName: name, attrs, location } = token;
    if (parse5.foreignContent.causesExit(token)) elements.leaveForeignContent();
    const isHtml = elements.namespace === "html" && name !== "svg" && name !== "math";
    const element = elements.elementOf({
      name,
      start: location?.startOffset ?? 0,
      end: location?.endOffset ?? 0,
      attributes: new Map(attrs.map((attribute) => [attribute.name, attribute.value])),
      // In HTML itself the slash of `<style/>` means nothing.
      isSelfClosing: token.selfClosing && !isHtml,
    });
    const isStyle = name === "style" && !element.tag.isSelfClosing && element.namespace !== "math";
    if (isStyle) this.styles.push({ ...element, close: undefined });
    if (name === "meta") this.metas.push(element.tag);
    elements.open(element);
    const mode = isHtml ? TEXT_MODES.get(name) : undefined;
    if (mode !== undefined) tokenizer.state = parse5.TokenizerMode[mode];
    tokenizer.inForeignNode = elements.namespace !== "html";
  }

  private endTag({ tagName: name, location }: Token.TagToken): void {
    const { elements } = this;
    const style = this.styles.at(-1);
    if (name === "style" && style && style.tag === elements.innermost?.tag) style.close = location?.startOffset;
    if (name === "p" || name === "br") elements.leaveForeignContent();
    elements.close(name);
    this.tokenizer.inForeignNode = elements.namespace !== "html";
  }
}
