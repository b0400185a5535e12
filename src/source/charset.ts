import { Char } from "./char.js";

const PREFIX = '@charset "';
const SEARCHED_BYTES = 1024;

/**
 * The label of a `@charset` that browsers obey.
 * https://drafts.csswg.org/css-syntax-3/#determine-the-fallback-encoding
 */
export function charsetLabel(bytes: Uint8Array): string | undefined {
  for (let index = 0; index < PREFIX.length; index++) if (bytes[index] !== PREFIX.charCodeAt(index)) return undefined;
  const quote = bytes.subarray(0, SEARCHED_BYTES).indexOf(Char.DoubleQuote, PREFIX.length);
  if (quote < 0 || bytes[quote + 1] !== Char.Semicolon) return undefined;
  return String.fromCharCode(...bytes.subarray(PREFIX.length, quote));
}
