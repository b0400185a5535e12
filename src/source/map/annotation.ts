/** A `sourceMappingURL` comment: its URL, and its offsets in the text. */
export interface Annotation {
  url: string;
  start: number;
  end: number;
}

const KEY = "sourceMappingURL=";

/** The last such comment of a stylesheet. */
export function findAnnotation(text: string): Annotation | undefined {
  const key = text.lastIndexOf(KEY);
  if (key < 0) return undefined;
  const opening = /(?<!["'])\/\*\s*[#@]\s*$/.exec(text.slice(Math.max(0, key - 16), key));
  const close = text.indexOf("*/", key);
  if (opening === null || close < 0) return undefined;
  return { url: text.slice(key + KEY.length, close).trim(), start: key - opening[0].length, end: close + 2 };
}

export function annotationFor(fileName: string): string {
  return `/*# ${KEY}${encodeURIComponent(fileName).replaceAll("*", "%2A")} */`;
}
