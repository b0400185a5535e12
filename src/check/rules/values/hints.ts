// What to say of an invalid value. Text is suggested only if the value is right with it.
import { deletion, replacement } from "../../../mend/fix.js";
import { at } from "../../../mend/mistake.js";
import { isNumeric, TokenKind } from "../../../syntax/token-kind.js";
import { NO_OPENER, type Tokens } from "../../../syntax/tokens.js";
import { isHexColor } from "../../../syntax/values/hex-color.js";
import { mathProblem } from "../../../vocabulary/grammar/math-type.js";
import { keywordsOf, partsOf } from "../../../vocabulary/grammar/parts.js";
import { keywordsGuessedAs } from "../../../vocabulary/guesses.js";
import { MATH_FUNCTIONS } from "../../../vocabulary/math-functions.js";
import { typeOfUnit } from "../../../vocabulary/units.js";
import { lookUp } from "../../../vocabulary/vocabulary.js";
import { WIDE_KEYWORDS } from "../../../vocabulary/wide-keywords.js";
import { type Advice, commaRemoval, respelling, suggestion } from "../../fix/advice.js";
import { fitsAs, fitsWith, quotePart, type Subject } from "./fit.js";
import { adviceByRewriting } from "./rewrites.js";
import { isMendedBy, type Remedy, repeatsOf, withEdits, withRepeats } from "./slips.js";
import { ownersOfKeywords, whatItTakes, whichShorthandTakes, whoTakes } from "./takes.js";

/** Nobody means 0.3ms, or 300s. */
const MOST_SECONDS = 20;

/** What a value needs at the least, where its grammar is too long to say. */
const NEEDS: Record<string, string> = {
  font: 'It needs a size and then a family, as in "bold 16px serif".',
  "font-feature-settings": 'It needs a tag of four letters in quotes, such as "liga".',
  "font-variation-settings": 'It needs a tag of four letters in quotes and then a number, as in "wght" 500.',
  "box-shadow": 'It needs two lengths or more, as in "0 1px 2px gray".',
  "text-shadow": 'It needs two or three lengths, as in "0 1px 2px gray".',
};

export function adviceFor(subject: Subject, culprit: number): Advice {
  const { tokens, to } = subject;
  const kind = tokens.kind(culprit);
  const ofPart = (): Advice | undefined => (culprit < to ? adviceForPart(subject, culprit) : undefined);
  const ofWhole = (): Advice | undefined => adviceByRewriting(subject, culprit);
  // Removing quotes or a comma makes many a value fit whose fault lies elsewhere.
  const isWeakClue = kind === TokenKind.String || kind === TokenKind.Comma;
  const advice = isWeakClue ? (ofWhole() ?? ofPart()) : (ofPart() ?? ofWhole());
  return advice ?? adviceForEarlierNumber(subject, culprit) ?? { hint: describe(subject, culprit) };
}

/** What can be said where no way to mend the value is known. */
function describe(subject: Subject, culprit: number): string {
  const { tokens, name, grammar, from, to } = subject;
  const isWhole = culprit === from && tokens.after(from) === to;
  const needs = lookUp(NEEDS, name.toLowerCase());
  if (culprit >= to) return needs ?? "The value is incomplete.";
  if (tokens.kind(culprit) === TokenKind.CloseParen) return "An argument is missing.";
  const owner = (isWhole ? whoTakes(subject) : undefined) ?? whichShorthandTakes(subject);
  if (owner !== undefined) return owner;
  const part = tokens.slice(culprit, tokens.after(culprit));
  if (needs !== undefined && (culprit === from || fitsWith(subject, culprit, `1px ${tokens.raw(culprit)}`))) {
    return needs;
  }
  if (isWhole) return whatItTakes(grammar);
  const isSurplus =
    isNumeric(tokens.kind(culprit)) && culprit === to - 1 && fitsAs(subject, part) && fitsWith(subject, culprit, "");
  return `${quotePart(tokens, culprit)} ${isSurplus ? "is one value too many" : "does not fit here"}.`;
}

/** In `spin 2 infinite` the number is read as the count, and the blame falls on what follows. */
function adviceForEarlierNumber(subject: Subject, culprit: number): Advice | undefined {
  const number = subject.tokens.find(TokenKind.Number, subject.from, culprit);
  return number < culprit ? suggestUnit(subject, number) : undefined;
}

function adviceForPart(subject: Subject, culprit: number): Advice | undefined {
  const { tokens } = subject;
  const span = at(tokens, culprit);
  if (lacksHash(subject, culprit)) {
    return withRepeats(suggestion(span, `#${tokens.raw(culprit)}`, "guess"), subject, culprit, addingHash(tokens));
  }
  switch (tokens.kind(culprit)) {
    case TokenKind.Hash:
      return isHexColor(tokens, culprit, NO_OPENER)
        ? undefined
        : { hint: "A hex colour has 3, 4, 6 or 8 digits, from 0 to f." };
    case TokenKind.Number:
    case TokenKind.Percentage:
    case TokenKind.Dimension:
      return adviceForNumber(subject, culprit);
    case TokenKind.Function:
      if (!MATH_FUNCTIONS.has(tokens.lowerName(culprit))) return undefined;
      return { hint: mathProblem(tokens, culprit) ?? "The calculation does not give the type that is needed here." };
    case TokenKind.String: {
      const bare = tokens.value(culprit).replace(/[^\w\s#%.-]/g, "?");
      return fitsWith(subject, culprit, bare)
        ? { hint: "Remove the quotes.", fixes: [replacement(span, bare, "guess")] }
        : undefined;
    }
    case TokenKind.Comma:
      return adviceForComma(subject, culprit);
    case TokenKind.Colon:
      return adviceForColon(subject, culprit);
    case TokenKind.Ident:
      return adviceForWord(subject, culprit);
    default:
      return undefined;
  }
}

function adviceForComma(subject: Subject, comma: number): Advice | undefined {
  const { tokens, from } = subject;
  const isDoubled = (token: number): boolean =>
    tokens.kind(token) === TokenKind.Comma && tokens.kind(tokens.trimTrivia(from, token) - 1) === TokenKind.Comma;
  const repeats = repeatsOf(subject, comma, (token) => (token === comma || isDoubled(token) ? " " : undefined));
  const later = repeats?.flatMap((repeat) => commaRemoval(tokens, repeat).edits);
  return later && withEdits({ hint: 'Remove the extra ",".', fixes: [commaRemoval(tokens, comma)] }, later);
}

/** One that is typed twice, or at the end of the value. */
function adviceForColon(subject: Subject, colon: number): Advice | undefined {
  const { tokens, from, to } = subject;
  if ((colon !== from && colon !== to - 1) || !fitsWith(subject, colon, " ")) return undefined;
  return { hint: 'Remove the extra ":".', fixes: [deletion(at(tokens, colon), ":", "safe")] };
}

/** `2196f3` is a colour without its `#`, and no number with the unit `f3`. */
export function lacksHash(subject: Subject, token: number): boolean {
  const { tokens } = subject;
  const remedy = addingHash(tokens);
  const isHex = remedy(token) !== undefined;
  return isHex && !fitsWith(subject, token, `${tokens.raw(token)}px`) && isMendedBy(subject, token, remedy);
}

function addingHash(tokens: Tokens): Remedy {
  return (token) =>
    /^(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(tokens.raw(token)) ? `#${tokens.raw(token)}` : undefined;
}

function adviceForNumber(subject: Subject, number: number): Advice | undefined {
  const { tokens, to } = subject;
  const raw = tokens.raw(number);
  const isBare = tokens.kind(number) === TokenKind.Number;
  const next = tokens.skipTrivia(number + 1, to);
  if (isBare && next < to && typeOfUnit(tokens.raw(next))) {
    const fixes = [replacement(at(tokens, number, next + 1), raw + tokens.raw(next), "guess")];
    return { hint: "Remove the space before the unit.", fixes };
  }
  if (raw.startsWith("-") && fitsWith(subject, number, raw.slice(1))) return { hint: "It cannot be negative." };
  if (isBare) return suggestUnit(subject, number);
  const digits = tokens.source.text.slice(tokens.start(number), tokens.numberEnd(number));
  const takesNoUnit =
    tokens.kind(number) === TokenKind.Dimension &&
    !["px", "deg", "s"].some((unit) => fitsWith(subject, number, digits + unit));
  return takesNoUnit && tokens.after(subject.from) === to && fitsWith(subject, number, digits)
    ? suggestion(at(tokens, number), digits, "guess", "It takes no unit.")
    : undefined;
}

function suggestUnit(subject: Subject, number: number): Advice | undefined {
  const { tokens } = subject;
  const raw = tokens.raw(number);
  const units = ["px", Math.abs(tokens.numericValue(number)) < MOST_SECONDS ? "s" : "ms", "deg", "%"];
  const adding =
    (unit: string): Remedy =>
    (token) =>
      tokens.kind(token) === TokenKind.Number ? tokens.raw(token) + unit : undefined;
  const unit =
    units.find((candidate) => fitsWith(subject, number, raw + candidate)) ??
    units.find((candidate) => isMendedBy(subject, number, adding(candidate)));
  if (unit === undefined) return undefined;
  const advice = suggestion(at(tokens, number), raw + unit, "guess", "The number needs a unit.");
  return withRepeats(advice, subject, number, adding(unit));
}

function adviceForWord(subject: Subject, word: number): Advice | undefined {
  const { tokens } = subject;
  const span = at(tokens, word);
  const typed = tokens.lowerName(word);
  if (typed === "important") return suggestion(span, "!important", "guess");
  if (tokens.isDashedIdent(word)) return suggestion(span, `var(${tokens.raw(word)})`, "guess");
  const writing =
    (meant: string): Remedy =>
    (token) =>
      tokens.isKeyword(token, typed) ? meant : undefined;
  const advice = suggestKeyword(subject, word, (meant) => isMendedBy(subject, word, writing(meant)));
  return advice?.fixes && withRepeats(advice, subject, word, writing(advice.fixes[0].edits[0].text));
}

function suggestKeyword(
  { tokens, name, grammar }: Subject,
  word: number,
  fits: (meant: string) => boolean,
): Advice | undefined {
  const span = at(tokens, word);
  const typed = tokens.lowerName(word);
  const guessed = keywordsGuessedAs(typed, name.toLowerCase()).find(fits);
  if (guessed !== undefined) return suggestion(span, guessed, "guess");
  const keywords = [...keywordsOf(partsOf(grammar, "shipped")), ...WIDE_KEYWORDS];
  // A real word, such as `bold`, is no slip for `gold`; but `rows` may be one for `row`.
  const isLikely = (keyword: string): boolean =>
    (!ownersOfKeywords().has(typed) && !keywords.includes(typed)) ||
    keyword.startsWith(typed) ||
    typed.startsWith(keyword);
  return respelling(span, typed, keywords, (keyword) => isLikely(keyword) && fits(keyword));
}
