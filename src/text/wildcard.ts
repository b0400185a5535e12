/** Whether a text fits a pattern in which a wildcard stands for any text. */
export function fitsWildcard(pattern: string, text: string, wildcard = "*"): boolean {
  if (!pattern.includes(wildcard)) return text === pattern;
  const [head, ...pieces] = pattern.split(wildcard);
  const tail = pieces.pop() ?? "";
  if (!text.startsWith(head)) return false;
  let at = head.length;
  for (const piece of pieces) {
    const found = text.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return text.length - tail.length >= at && text.endsWith(tail);
}
