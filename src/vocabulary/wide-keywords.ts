/** The values that every property takes. https://drafts.csswg.org/css-cascade-5/#defaulting-keywords */
export const WIDE_KEYWORDS = ["initial", "inherit", "unset", "revert", "revert-layer", "revert-rule"];

export function isWideKeyword(lowerName: string): boolean {
  return WIDE_KEYWORDS.includes(lowerName);
}
