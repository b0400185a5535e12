const PREFIX = '@charset "';
const SEARCHED_BYTES = 1024;

/** The label of a `@charset` that browsers obey. https://drafts.csswg.org/css-syntax-3/#determine-the-fallback-encoding */
export function charsetLabel(bytes: Uint8Array): string | undefined {
  for (let index = 0; index < PREFIX.length; index++) if (bytes[index] !== PREFIX.charCodeAt(index)) return undefined;
  const head = String.fromCharCode(...bytes.subarray(PREFIX.length, SEARCHED_BYTES));
  return /^([^"\x80-\xff]*)";/.exec(head)?.[1];
}
