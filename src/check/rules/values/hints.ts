// What to say of an invalid value. Text is suggested only if the value is right with it.
import { deletion, replacement } from "../../../mend/fix.js";
import { at } from "../../../mend/mistake.js";
import { TokenKind } from "../../../syntax/token-kind.js";
import { NO_OPENER } from "../../../syntax/tokens.js";
import { isHexColor } from "../../../syntax/values/hex-color.js";
import { quote } from "../../../text/shorten.js";
import { mathProblem } from "../../../vocabulary/grammar/math-type.js";
import { keywordsOf, partsOf } from "../../../vocabulary/grammar/parts.js";
import { MATH_FUNCTIONS } from "../../../vocabulary/math-functions.js";
import { typeOfUnit } from "../../../vocabulary/units.js";
import { WIDE_KEYWORDS } from "../../../vocabulary/wide-keywords.js";
import { type Advice, commaRemoval, respelling, suggestion } from "../../fix/advice.js";
import { fitsWith, type Subject } from "./fit.js";
import { ownersOfKeywords, whatItTakes, whoTakes } from "./takes.js";

/** Nobody means 0.3ms, or 300s. */
const MOST_SECONDS = 20;

export function adviceFor(subject: Subject, culprit: number): Advice {
  const { tokens, grammar, from, to } = subject;
  if (culprit >= to) return { hint: "The value is incomplete." };
  const specific = adviceForPart(subject, culprit);
  if (specific !== undefined) return specific;
  if (tokens.kind(culprit) === TokenKind.CloseParen) return { hint: "An argument is missing." };
  if (culprit === from && tokens.after(from) === to) return { hint: whoTakes(subject) ?? whatItTakes(grammar) };
  return { hint: `${quote(tokens.slice(culprit, tokens.after(culprit)))} does not fit here.` };
}

function adviceForPart(subject: Subject, culprit: number): Advice | undefined {
  const { tokens } = subject;
  const span = at(tokens, culprit);
  if (lacksHash(subject, culprit)) return suggestion(span, `#${tokens.raw(culprit)}`, "guess");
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
      if (!fitsWith(subject, culprit, " ")) return undefined;
      return { hint: 'Remove the extra ",".', fixes: [commaRemoval(tokens, culprit)] };
    case TokenKind.Colon:
      return adviceForColon(subject, culprit);
    case TokenKind.Ident:
      return adviceForWord(subject, culprit);
    default:
      return undefined;
  }
}

/** One that is typed twice, or at the end of the value. */
function adviceForColon(subject: Subject, colon: number): Advice | undefined {
  const { tokens, from, to } = subject;
  if ((colon !== from && colon !== to - 1) || !fitsWith(subject, colon, " ")) return undefined;
  return { hint: 'Remove the extra ":".', fixes: [deletion(at(tokens, colon), ":", "safe")] };
}

/** `2196f3` is a colour without its `#`, and no number with the unit `f3`. */
export function lacksHash(subject: Subject, token: number): boolean {
  const raw = subject.tokens.raw(token);
  const isHex = /^(?:[\da-f]{3,4}){1,2}$/i.test(raw) && raw.length !== 7;
  return isHex && !fitsWith(subject, token, `${raw}px`) && fitsWith(subject, token, `#${raw}`);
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
  const units = ["px", Math.abs(tokens.numericValue(number)) < MOST_SECONDS ? "s" : "ms", "deg", "%"];
  const unit = isBare ? units.find((candidate) => fitsWith(subject, number, raw + candidate)) : undefined;
  return unit === undefined
    ? undefined
    : suggestion(at(tokens, number), raw + unit, "guess", "The number needs a unit.");
}

function adviceForWord(subject: Subject, word: number): Advice | undefined {
  const { tokens, grammar } = subject;
  const span = at(tokens, word);
  const typed = tokens.lowerName(word);
  if (typed === "important") return suggestion(span, "!important", "guess");
  if (tokens.isDashedIdent(word)) return suggestion(span, `var(${tokens.raw(word)})`, "guess");
  const keywords = [...keywordsOf(partsOf(grammar, "shipped")), ...WIDE_KEYWORDS];
  // A real word, such as `bold`, is no slip for `gold`; but `rows` may be one for `row`.
  const isLikely = (keyword: string): boolean =>
    (!ownersOfKeywords().has(typed) && !keywords.includes(typed)) ||
    keyword.startsWith(typed) ||
    typed.startsWith(keyword);
  return respelling(span, typed, keywords, (keyword) => isLikely(keyword) && fitsWith(subject, word, keyword));
}
