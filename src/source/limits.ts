export const MAX_FILE_BYTES = 128 * 1024 * 1024;

export const MAX_FILE_SIZE = "128 MiB";

/** source-map-js holds each mapping as an object. The map of Bootstrap has about 16,000. */
export const MAX_MAPPINGS = 1_000_000;

export const MAX_MAPPINGS_TEXT = "1,000,000 mappings";

/** Bounds every recursion over brackets and blocks, so that none can overflow the stack. */
export const MAX_NESTING = 512;

/** The input is larger or deeper than css-tool reads. The message names the limit. */
export class LimitError extends Error {
  override readonly name = "LimitError";
}

/** Each token of a selector, query or value that is read in detail takes some hundred bytes of the heap. */
export const MAX_DETAILED_TOKENS = 250_000;
