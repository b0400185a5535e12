import { visible } from "./visible.js";

const LONGEST_QUOTE = 40;

/** Text on one line, with single spaces, cut to `length` units without splitting a character. */
export function shorten(text: string, length: number): string {
  const head = text.slice(0, length * 8);
  const line = head.replace(/[ \t\n\r\f]+/g, " ").replace(/^ | $/g, "");
  if (line.length <= length && head.length === text.length) return line;
  return `${line.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** Text from a stylesheet, fit for one line of a terminal. */
export function excerpt(text: string, length: number): string {
  return visible(shorten(text, length));
}

/** Text from a stylesheet, on one line, cut short and in quotes. */
export function quote(text: string): string {
  return `"${shorten(text, LONGEST_QUOTE)}"`;
}
