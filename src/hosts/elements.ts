export interface Tag {
  /** In lower case for HTML. In a component a capital makes it another element. */
  name: string;
  /** The offset of the `<`, and that after the `>`. */
  start: number;
  end: number;
  attributes: Map<string, string>;
  isSelfClosing: boolean;
}

export interface Element {
  tag: Tag;
  namespace: "html" | "svg" | "math";
  isTopLevel: boolean;
  /** An ignore comment stands before it, or before an element around it. */
  isIgnored: boolean;
  /** It is, or is inside, one of Vue's `v-pre`, where `{{` is text. */
  isLiteral: boolean;
}

/** A `<style>`, and the offset of its end tag if it has one. */
export interface StyleElement extends Element {
  close: number | undefined;
}

/** What a scanner finds in a host. */
export interface Scan {
  styles: StyleElement[];
  metas: Tag[];
}

const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;

/** The elements of SVG and MathML whose children are HTML. https://html.spec.whatwg.org/#html-integration-point */
const HOLDS_HTML = { html: /^/, svg: /^(?:foreignobject|desc|title)$/i, math: /^(?:m[ions]|mtext|annotation-xml)$/ };

const DIRECTIVE = /^<!--\s*(?:prettier|css-tool)-(ignore(?:-start|-end)?)\s*-->$/;

/** The elements around the place that a scanner has reached. */
export class OpenElements {
  private readonly stack: Element[] = [];
  /** How many of each name are open, so that a stray end tag costs no search. */
  private readonly counts = new Map<string, number>();
  private afterIgnoreComment: number | undefined;
  private isInIgnoredRange = false;

  constructor(private readonly text: string) {}

  get innermost(): Element | undefined {
    return this.stack.at(-1);
  }

  /** The namespace of a child of the innermost element. */
  get namespace(): Element["namespace"] {
    const { innermost } = this;
    return innermost && !HOLDS_HTML[innermost.namespace].test(innermost.tag.name) ? innermost.namespace : "html";
  }

  comment(start: number, end: number): void {
    const directive = DIRECTIVE.exec(this.text.slice(start, end))?.[1];
    if (directive === "ignore") this.afterIgnoreComment = end;
    else if (directive !== undefined) this.isInIgnoredRange = directive === "ignore-start";
  }

  /** The element that a start tag makes at this place. */
  elementOf(tag: Tag): Element {
    const { innermost, afterIgnoreComment } = this;
    this.afterIgnoreComment = undefined;
    const followsComment =
      afterIgnoreComment !== undefined && this.text.slice(afterIgnoreComment, tag.start).trim() === "";
    return {
      tag,
      namespace: this.namespace === "html" && (tag.name === "svg" || tag.name === "math") ? tag.name : this.namespace,
      isTopLevel: innermost === undefined,
      isIgnored: followsComment || this.isInIgnoredRange || innermost?.isIgnored === true,
      isLiteral: tag.attributes.has("v-pre") || innermost?.isLiteral === true,
    };
  }

  open(element: Element): void {
    const { name, isSelfClosing } = element.tag;
    if (isSelfClosing || (element.namespace === "html" && VOID.test(name))) return;
    this.stack.push(element);
    this.counts.set(name, (this.counts.get(name) ?? 0) + 1);
  }

  /** Closes the innermost element of this name, with all that were left open inside it. */
  close(name: string): void {
    if (!this.counts.get(name)) return;
    while (this.pop() !== name);
  }

  /** A tag such as `<p>` ends the SVG or MathML around it. */
  leaveForeignContent(): void {
    while (this.namespace !== "html") this.pop();
  }

  private pop(): string {
    const name = this.stack.pop()?.tag.name ?? "";
    this.counts.set(name, (this.counts.get(name) ?? 0) - 1);
    return name;
  }
}
