// Nested selectors written out in full, and what they weigh.
import type { Specificity } from "../../syntax/selectors/nodes.js";
import { compareSpecificity, nestedSpecificity } from "../../syntax/selectors/specificity.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { selectorsOfText } from "./selectors.js";

/** Lists multiply as they nest. Past this many characters, a rule goes by its own selectors. */
const LONGEST_RESOLVED = 32 * 1024;

/** An `&` without a parent, or an interpolation that may be more than a piece of a name or an attribute's value. */
const OF_UNKNOWN_WEIGHT = /&|(?<![\w\-.#%="'[}])[#@]\{/;

/** Null where only the compiler can tell, or the selector is not valid. */
export type Weight = Specificity | null;

/** The selectors of one rule. */
export class RuleSelectors {
  /** With each of the parent's in place of `&`. That is how Sass joins `&-suffix` on too. */
  readonly texts: string[];
  /** Each as typed, split at its `&`s. */
  private readonly own: string[][] = [];
  private readonly isResolved: boolean;
  private weighed: Weight[] | undefined;
  private ranked: Specificity[] | undefined;

  constructor(
    private readonly tokens: Tokens,
    from: number,
    to: number,
    private readonly parent: RuleSelectors | undefined,
  ) {
    const { own } = this;
    for (let comma: number; from < to; from = comma + 1) {
      comma = tokens.find(TokenKind.Comma, from, to);
      own.push(splitAtNesting(tokens, from, comma));
    }
    const parents = parent?.texts ?? [];
    const gaps = own.reduce((sum, pieces) => sum + Math.max(1, pieces.length - 1), 0);
    const length = gaps * parents.join().length + parents.length * own.join().length;
    const isTooLong = length > LONGEST_RESOLVED;
    this.isResolved = !isTooLong && parent?.isResolved !== false;
    this.texts =
      parents.length === 0 || isTooLong
        ? own.map((pieces) => pieces.join("&"))
        : parents.flatMap((outer) =>
            own.map((pieces) => (pieces.length > 1 ? pieces.join(outer) : `${outer} ${pieces[0]}`)),
          );
  }

  /** One for each of the `texts`. Few rules are ever asked. */
  get weights(): Weight[] {
    return (this.weighed ??= syntaxOf(this.tokens).rebuildsRules ? this.weighWrittenOut() : this.weighNested());
  }

  private get heaviest(): Weight {
    this.ranked ??= this.weights.filter((weight) => weight !== null).sort(compareSpecificity);
    return this.ranked.at(-1) ?? null;
  }

  private weighWrittenOut(): Weight[] {
    return this.texts.map((text) => (this.isResolved && !OF_UNKNOWN_WEIGHT.test(text) ? weightOf(text) : null));
  }

  /** To a browser `&` weighs as much as the heaviest of the parent's selectors, whichever it stands for. */
  private weighNested(): Weight[] {
    const heaviest = this.parent?.heaviest;
    const own = this.own.map((pieces) => (heaviest === null ? null : weightOf(pieces.join("&"), heaviest)));
    return this.texts.map((_, index) => own[index % own.length]);
  }
}

function weightOf(text: string, parent?: Specificity): Weight {
  const selector = selectorsOfText(text).at(0);
  return selector?.type === "selector" ? nestedSpecificity(selector, parent) : null;
}

function splitAtNesting(tokens: Tokens, from: number, to: number): string[] {
  const pieces = [""];
  for (let token = tokens.skipTrivia(from, to), end = tokens.trimTrivia(token, to); token < end; token++) {
    const kind = tokens.kind(token);
    if (tokens.raw(token) === "&" || tokens.raw(token) === "#{&}") pieces.push("");
    else if (kind !== TokenKind.Comment) {
      pieces[pieces.length - 1] += kind === TokenKind.Whitespace ? " " : tokens.raw(token);
    }
  }
  return pieces;
}
