/** Two offsets. */
export interface Range {
  start: number;
  end: number;
}

/** Other text in place of that between two offsets. */
export interface Edit extends Range {
  text: string;
}

/** How many characters may be skipped to get back in step, and how many must then agree. */
const FURTHEST_SKIP = 64;
const AGREEMENT = 4;

/** A text without its white space, in one case and with one kind of quote: what formatting leaves nearly alone. */
class Skeleton {
  readonly codes: Uint16Array;
  readonly offsets: Int32Array;
  length = 0;

  constructor(text: string) {
    this.codes = new Uint16Array(text.length);
    this.offsets = new Int32Array(text.length);
    for (let offset = 0; offset < text.length; offset++) {
      const character = text[offset];
      if (character <= " ") continue;
      this.codes[this.length] = (
        character === "'" ? '"' : character <= "Z" ? character.toLowerCase() : character
      ).charCodeAt(0);
      this.offsets[this.length++] = offset;
    }
  }
}

/**
 * Small edits that turn a text into its formatted or fixed self, in linear time. A general diff is quadratic on
 * minified CSS, where everything changes. Any pairing of the characters gives right edits; a good one gives few.
 */
export function editsBetween(before: string, after: string): Edit[] {
  const edits: Edit[] = [];
  let [from, newFrom] = [0, 0];
  const replaceUpTo = (to: number, newTo: number): void => {
    const edit = trimmed(before, from, to, after.slice(newFrom, newTo));
    if (edit) edits.push(edit);
    [from, newFrom] = [to + 1, newTo + 1];
  };
  const [old, fresh] = [new Skeleton(before), new Skeleton(after)];
  for (let left = 0, right = 0; left < old.length && right < fresh.length; left++, right++) {
    if (old.codes[left] !== fresh.codes[right]) {
      const next = nextInStep(old, left, fresh, right);
      if (next === undefined) break;
      [left, right] = next;
    }
    const [to, newTo] = [old.offsets[left], fresh.offsets[right]];
    if (before[to] === after[newTo]) replaceUpTo(to, newTo);
  }
  replaceUpTo(before.length, after.length);
  return edits;
}

/** The nearest pair of places from which the two agree again. */
function nextInStep(old: Skeleton, left: number, fresh: Skeleton, right: number): [number, number] | undefined {
  for (let skipped = 1; skipped <= FURTHEST_SKIP; skipped++) {
    // Nearly always one character has come or gone, such as a `;`, and the next change may follow at once.
    const needed = skipped === 1 ? 1 : AGREEMENT;
    for (let skip = 0; skip <= skipped; skip++) {
      const [a, b] = [left + skip, right + skipped - skip];
      const length = Math.min(needed, old.length - a, fresh.length - b);
      let agreed = 0;
      while (agreed < length && old.codes[a + agreed] === fresh.codes[b + agreed]) agreed++;
      if (length > 0 && agreed === length) return [a, b];
    }
  }
  return undefined;
}

/** Without what is the same at either end. No editor has a place between CR and LF, and each takes a half for a line end. */
function trimmed(before: string, start: number, end: number, text: string): Edit | undefined {
  if (end - start === text.length && before.startsWith(text, start)) return undefined;
  let [head, tail] = [0, 0];
  const most = Math.min(end - start, text.length);
  while (head < most && before[start + head] === text[head]) head++;
  if (head > 0 && (splitsLineEnd(before, start + head) || splitsLineEnd(text, head))) head--;
  while (head + tail < most && before[end - 1 - tail] === text[text.length - 1 - tail]) tail++;
  if (tail > 0 && (splitsLineEnd(before, end - tail) || splitsLineEnd(text, text.length - tail))) tail--;
  return { start: start + head, end: end - tail, text: text.slice(head, text.length - tail) };
}

function splitsLineEnd(text: string, offset: number): boolean {
  return text[offset - 1] === "\r" && text[offset] === "\n";
}

/** The edits must be in order, and apart. */
export function applyEdits(text: string, edits: Edit[]): string {
  const pieces = edits.map((edit, index) => text.slice(index === 0 ? 0 : edits[index - 1].end, edit.start) + edit.text);
  return pieces.join("") + text.slice(edits.at(-1)?.end ?? 0);
}
