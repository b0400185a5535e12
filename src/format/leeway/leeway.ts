/**
 * Which of the changes that mean nothing to a browser may be made in one statement. A compiler can read the same word
 * as a name, a key or text, so there each change must be known to be harmless. The printer and the safety check both
 * ask this.
 */
export interface Leeway {
  /** Lower case for the name of the property, and for a value such as `INHERIT`. */
  allowsCase(): boolean;
  /** The standard spelling for a unit, inside the bracket `opener`. */
  allowsUnit(opener: number): boolean;
  allowsHexCase(hash: number): boolean;
  /** Other digits for the same number. A leading zero is always harmless. */
  allowsDigits(number: number): boolean;
  allowsQuotes(string: number): boolean;
  /** Whether the statement may end in `;`, as it does if it was typed so. */
  allowsSemicolon(): boolean;
}

export const IN_CSS: Leeway = {
  allowsCase: () => true,
  allowsUnit: () => true,
  allowsHexCase: () => true,
  allowsDigits: () => true,
  allowsQuotes: () => true,
  allowsSemicolon: () => true,
};

/** What is interpolated becomes text, in the case that it was typed in. */
export const IN_INTERPOLATION: Leeway = {
  ...IN_CSS,
  allowsCase: () => false,
  allowsUnit: () => false,
  allowsHexCase: () => false,
};
