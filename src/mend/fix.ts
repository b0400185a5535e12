import type { Edit, Range } from "../text/edits.js";
import { quote } from "../text/shorten.js";

/** A way to undo a mistake. A guess is offered, and never applied. */
export interface Fix {
  title: string;
  safe: boolean;
  /** In order, and apart. */
  edits: Edit[];
}

/** Whoever finds a mistake proposes its fix as safe on seeing no other reading. `check/fix/decision.ts` has the last word. */
export type Certainty = "safe" | "guess";

export function fixOf(title: string, certainty: Certainty, ...edits: Edit[]): Fix {
  return { title, safe: certainty === "safe", edits };
}

export function safeIf(condition: boolean): Certainty {
  return condition ? "safe" : "guess";
}

export function insertion(at: number, text: string, certainty: Certainty): Fix {
  return fixOf(`Insert ${quote(text.trim())}`, certainty, { start: at, end: at, text });
}

/** `what` is the text between the offsets. */
export function deletion({ start, end }: Range, what: string, certainty: Certainty): Fix {
  return fixOf(`Remove ${quote(what.trim())}`, certainty, { start, end, text: "" });
}

export function replacement({ start, end }: Range, text: string, certainty: Certainty): Fix {
  return fixOf(`Change to ${quote(text.trim())}`, certainty, { start, end, text });
}

export function hasSafeFix({ fixes }: { fixes?: { safe: boolean }[] }): boolean {
  return fixes?.[0]?.safe === true;
}
