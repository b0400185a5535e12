import type { Comment } from "./nodes.js";

/** A `//` comment, whose text runs to the end of its line. */
export function lineComment({ raws: { before }, source }: Comment, typed: string): Comment {
  const text = typed.slice(2).trimStart();
  const raws = { before, left: typed.slice(2, typed.length - text.length), right: "" };
  return { type: "comment", text, raws, source };
}
