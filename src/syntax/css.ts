import { Scanner } from "./scanner.js";
import type { Syntax } from "./syntax.js";
import { holdsInnerTag, mayHoldTags, TemplateScanner } from "./templates.js";
import { TokenKind } from "./token-kind.js";

/** CSS as people write it, perhaps with a template's tags. The other syntaxes say how they differ from this. */
export const CSS: Syntax = {
  scanner: (source) => (mayHoldTags(source) ? new TemplateScanner(source) : new Scanner(source.codes)),
  hasLineComments: false,
  hasInterpolation: false,
  hasHoles: false,
  namesMayStartWithDigit: false,
  passesOnBadUrl: () => false,
  keepsQuotes: holdsInnerTag,
  isPartOfVariable: () => false,

  topLevel: "rules",
  properties: [],
  atRules: [],
  flags: undefined,
  ownsAtRule: () => false,
  heedsSpaceAfter: () => false,
  isWholeStatement: () => false,
  isVariable: () => false,
  isCall: () => false,
  opensArguments: () => false,
  findGuard: (_tokens, _from, to) => to,
  propertyEnd: (_tokens, _first, nameEnd) => nameEnd,
  groupColon: () => undefined,

  worksOutSums: false,
  hasMaps: false,
  startsPlainCss: () => false,
  mayEndWithComma: () => false,
  isSpacedSignature: () => false,
  /** That of `(--a: )` is the whole value. */
  needsSpaceBefore: (tokens, closer) =>
    tokens.kind(closer - 1) === TokenKind.Whitespace && tokens.kind(closer - 2) === TokenKind.Colon,
  refusesSpaceBefore: () => false,

  hasExponents: true,
  lendsBlock: () => false,
  copiesStrings: () => true,
  fragileStatements: () => new Set(),

  computesValues: false,
  copiesCustomProperties: false,
  dropsFinalComma: false,
  readsRulesAsMaps: false,
  rebuildsRules: false,
  inlinesImports: false,
};

/** What SCSS and Less have in common. */
export const COMPILED: Syntax = {
  ...CSS,
  hasLineComments: true,
  hasInterpolation: true,
  computesValues: true,
  rebuildsRules: true,
  inlinesImports: true,
};
