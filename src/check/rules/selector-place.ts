/** Where a selector stands, and so what it may be. */
export interface SelectorPlace {
  /** Whether a combinator may stand first, or last. */
  mayStartOpen: boolean;
  mayEndOpen: boolean;
  effect: string;
  isTested: boolean;
  /** The function or at-rule around it, if that allows no pseudo-element. */
  inside?: string;
  isInHas?: boolean;
  /** The rules inside go on with its last name, so `:first` may become `:first-child`. */
  isStem?: boolean;
}
