/** The names of elements, compiled from published data by the build. */
export interface Elements {
  /** All that HTML, SVG or MathML has ever had, in lower case. */
  all: string[];
  /** Those that are worth suggesting, as they are spelt, with HTML's first. */
  current: string[];
}

let known: Set<string> | undefined;

/** A name with a dash may be a custom element's. https://html.spec.whatwg.org/#valid-custom-element-name */
export function isElement(name: string): boolean {
  return /^[a-z].*-/i.test(name) || (known ??= new Set(require("#elements").all)).has(name.toLowerCase());
}

export function currentElements(): string[] {
  return require("#elements").current;
}
