import { Scanner } from "./scanner.js";
import type { Syntax } from "./syntax.js";
import { holdsInnerTag, mayHoldTags, TemplateScanner } from "./templates.js";

/** CSS as people write it, perhaps with a template's tags. The other syntaxes say how they differ from this. */
export const CSS: Syntax = {
  scanner: (source) => (mayHoldTags(source) ? new TemplateScanner(source) : new Scanner(source.codes)),
  hasLineComments: false,
  hasInterpolation: false,
  namesMayStartWithDigit: false,
  passesOnBadUrl: () => false,
  keepsQuotes: holdsInnerTag,
  isPartOfVariable: () => false,

  atRules: [],
  flags: undefined,
  ownsAtRule: () => false,
  heedsSpaceAfter: () => false,
  isVariable: () => false,
  isCall: () => false,
  opensArguments: () => false,
  findGuard: (_tokens, _from, to) => to,
  propertyEnd: (_tokens, _first, nameEnd) => nameEnd,
  groupColon: () => undefined,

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
