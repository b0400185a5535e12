// The edit, the message and the fix for each mistake with a brace.
import { TokenKind } from "../syntax/token-kind.js";
import type { Tokens } from "../syntax/tokens.js";
import { quote } from "../text/shorten.js";
import type { Mend } from "./draft.js";
import { deletion, type Fix, insertion, safeIf } from "./fix.js";
import {
  colonAfterName,
  endsLine,
  findStop,
  indentAt,
  indentTextAt,
  offsetBefore,
  startsDeclaration,
  startsLine,
} from "./layout-clues.js";
import { at, type Mistake } from "./mistake.js";

/** The head of a block, from its first token to its `{`, or to the token before which one was put. */
interface Head {
  first: number;
  open: number;
}

const LONGEST_TYPED_LINE = 200;

/** In minified CSS the selector and the first property have run together, and the place is a guess. */
export function missingOpener(tokens: Tokens, first: number, body: number, isGuess = false): Mend {
  const start = offsetBefore(tokens, body);
  const head = quote(tokens.slice(first, tokens.trimTrivia(first, body)));
  const finding: Mistake = {
    rule: "missing-open-brace",
    ...(isGuess ? at(tokens, colonAfterName(tokens, body) ?? body) : { start, end: start }),
    message: isGuess ? 'Missing "{" somewhere before here' : `Missing "{" after ${head}`,
    hint: "Browsers read the declarations as part of the selector, and drop the rule.",
    fixes: [insertion(start, isGuess ? "{" : " {", safeIf(!isGuess))],
  };
  return { start, end: start, text: "{", isGuess, finding };
}

export function missingHead(tokens: Tokens, declaration: number): Mend {
  const { start, end } = at(tokens, declaration);
  const message = `Missing a selector and "{" before ${quote(tokens.raw(declaration))}`;
  const hint = "Browsers drop these declarations, and the rule after them.";
  return { start, end: start, text: "&{", finding: { rule: "missing-open-brace", start, end, message, hint } };
}

/** The `}` of a block belongs before the token `next`. */
export function missingCloser(tokens: Tokens, head: Head, next: number): Mend {
  const { first, open } = head;
  const start = offsetBefore(tokens, next);
  const name = quote(tokens.slice(first, open) || "{");
  // In minified CSS the last value and the next selector have run together.
  if (next < tokens.count && !startsLine(tokens, next)) {
    const finding: Mistake = {
      rule: "missing-close-brace",
      ...at(tokens, findStop(tokens, next)),
      message: `Missing "}" somewhere before here, to close ${name}`,
      hint: "Browsers read what follows as nested in it.",
      fixes: [insertion(offsetBefore(tokens, startOfFusedSelector(tokens, next)), "}", "guess")],
    };
    return { start, end: start, text: "}", isGuess: true, finding };
  }
  const finding: Mistake = {
    rule: "missing-close-brace",
    ...at(tokens, tokens.kind(open) === TokenKind.OpenCurly ? open : first),
    message: `Missing "}" to close ${name}`,
    hint: whereToClose(tokens, head, next),
    fixes: [closingFix(tokens, head, next)],
  };
  return { start, end: start, text: "}", finding };
}

/** In `color:red.b{`, the first part after the value's own first that can only start a selector. */
function startOfFusedSelector(tokens: Tokens, first: number): number {
  if (!startsDeclaration(tokens, first)) return first;
  const stop = findStop(tokens, first);
  for (
    let token = tokens.after((colonAfterName(tokens, first) ?? first) + 1);
    token < stop;
    token = tokens.after(token)
  ) {
    if (/^[.#[@:*&]/.test(tokens.raw(token)) && tokens.kind(token - 1) !== TokenKind.Whitespace) return token;
  }
  return first;
}

function whereToClose(tokens: Tokens, head: Head, next: number): string {
  if (next === tokens.count) {
    const fix = isPlaced(tokens, head, next) ? "Add it." : "It belongs somewhere before the end.";
    if (tokens.source.embedding?.literal) return `It takes in any CSS that is joined on after this. ${fix}`;
    return `Browsers close it at the end of the file, but not once another file is joined on. ${fix}`;
  }
  const stop = findStop(tokens, next);
  const place = stop > next ? `before ${quote(tokens.slice(next, stop))}` : "after its last statement";
  return `Browsers read what follows as nested in it. Add it ${place}.`;
}

/** Whether the block surely runs up to `next`: it holds no other, or each that it holds is indented as its own. */
function isPlaced(tokens: Tokens, { first, open }: Head, next: number): boolean {
  const indent = indentAt(tokens, first);
  for (let token = open + 1; token < next; token = tokens.after(token)) {
    if (tokens.kind(token) === TokenKind.OpenCurly && indentAt(tokens, token) <= indent) return false;
  }
  return true;
}

/** The brace goes on a line of its own under the head, or at the end of a block that is all on one line. */
function closingFix(tokens: Tokens, head: Head, next: number): Fix {
  const { first, open } = head;
  const { text } = tokens.source;
  const certainty = safeIf(isPlaced(tokens, head, next));
  const code = tokens.trimTrivia(0, next);
  if (
    code > open + 1 &&
    !startsLine(tokens, tokens.skipTrivia(open + 1, code)) &&
    tokens.lineBreaks(open, code) === 0
  ) {
    return insertion(tokens.start(code), tokens.kind(open + 1) === TokenKind.Whitespace ? " }" : "}", certainty);
  }
  // The comments that trail the last statement, or are indented like it, are inside.
  let end = code;
  for (let token = code; token < next; token++) {
    if (tokens.kind(token) !== TokenKind.Comment) continue;
    if (tokens.lineBreaks(end, token) > 0 && indentAt(tokens, token) <= indentAt(tokens, first)) break;
    end = token + 1;
  }
  const lineStart = (/\r\n?|\n/.exec(text)?.[0] ?? "\n") + indentTextAt(tokens, first);
  const rest = text.slice(tokens.start(end), tokens.start(end) + LONGEST_TYPED_LINE);
  // What a deleted brace leaves behind: its indentation, alone on a line.
  const isLeftOver =
    /[ \t]$/.test(lineStart) && rest.startsWith(lineStart) && /^[\r\n]/.test(rest.slice(lineStart.length));
  return isLeftOver
    ? insertion(tokens.start(end) + lineStart.length, "}", certainty)
    : insertion(tokens.start(end), `${lineStart}}`, certainty);
}

export function extraBrace(tokens: Tokens, brace: number, effect: string): Mend {
  const span = at(tokens, brace);
  const finding: Mistake = {
    rule: "stray-bracket",
    ...span,
    message: `Unexpected "${tokens.raw(brace)}"`,
    hint: `${effect} Remove it.`,
    fixes: [removalOfBrace(tokens, brace)],
  };
  return { ...span, text: " ", finding };
}

/** A brace that repeats the one before it is extra. Any other may be right, and its partner missing. */
function removalOfBrace(tokens: Tokens, brace: number): Fix {
  const previous = tokens.trimTrivia(0, brace) - 1;
  const isAlone =
    startsLine(tokens, brace) && tokens.kind(brace - 1) === TokenKind.Whitespace && previous === brace - 2;
  const isRepeat =
    previous >= 0 &&
    tokens.kind(previous) === tokens.kind(brace) &&
    indentAt(tokens, previous) === indentAt(tokens, brace);
  const isMinified =
    tokens.kind(brace) === TokenKind.CloseCurly && !startsLine(tokens, brace) && !startsLine(tokens, previous);
  const span = at(tokens, isAlone && endsLine(tokens, brace) ? brace - 1 : brace, brace + 1);
  return deletion(span, tokens.raw(brace), safeIf(isRepeat && (!isMinified || isOneRuleLine(tokens, previous))));
}

/** Whether the block that `closer` ends starts its line, as in `a { top: 0 }}`. */
function isOneRuleLine(tokens: Tokens, closer: number): boolean {
  const { text, lines } = tokens.source;
  const line = lines.lineAt(tokens.start(closer));
  const start = lines.startOf(line);
  return (
    lines.endOf(line) - start <= LONGEST_TYPED_LINE && text.slice(start, lines.endOf(line)).split("{").length === 2
  );
}
