// The third condition of a safe fix: nothing suggests that the text is meant.
import { syntaxOf } from "../../syntax/syntaxes.js";
import { hasTemplateTag, holdsInnerTag } from "../../syntax/templates.js";
import { NodeKind } from "../../syntax/tree.js";
import type { Edit } from "../../text/edits.js";
import { isRealWord } from "../../vocabulary/words.js";
import { isVouchedFor } from "../disable-comments.js";
import type { Finding } from "../finding.js";
import type { Statements } from "./statements.js";
import { editsOf, touchesBrace } from "./trial.js";

/** A name with the `@`, `!` or colons before it. */
const NAME = /^[@!:]*([\w-]+)$/;

/** The names in `.rule[name]`, `$name` and `${name}`. */
const LOOKED_UP = /(?<=[[$]|\$\{)[\w-]+/g;

/** Reads the signs in one stylesheet. */
export class Intent {
  private hasTags: boolean | undefined;
  private lookedUp: Set<string> | undefined;
  private readonly tagged = new Map<number, boolean>();

  constructor(private readonly statements: Statements) {}

  looksMeant(finding: Finding): boolean {
    const { statements } = this;
    const edits = editsOf(finding);
    const node = statements.at(edits[0].start);
    const places = [statements.startOf(node), finding.start, ...edits.map(({ start }) => start)];
    return (
      places.some((offset) => isVouchedFor(statements.tokens.source, offset)) ||
      this.dependsOnTemplate(finding, node) ||
      edits.some((edit) => this.changesChosenName(edit, node))
    );
  }

  /** A tag may write anything: the `;` that seems to be missing beside it, or a brace anywhere in the stylesheet. */
  private dependsOnTemplate(finding: Finding, node: number): boolean {
    const { tree, tokens } = this.statements;
    if (touchesBrace(finding, tokens.source)) return (this.hasTags ??= hasTemplateTag(tokens, 0, tokens.count));
    const [from, to] = [tree.firstToken(node), tree.hasBlock(node) ? tree.preludeEnd(node) : tree.endToken(node)];
    const isTagged =
      this.tagged.get(node) ??
      (hasTemplateTag(tokens, from, to) ||
        (!syntaxOf(tokens).hasInterpolation && holdsInnerTag(tokens.slice(from, to))));
    this.tagged.set(node, isTagged);
    return isTagged;
  }

  private changesChosenName({ start, end, text }: Edit, node: number): boolean {
    const [typed, meant] = [this.statements.tokens.source.text.slice(start, end), text].map((name) =>
      NAME.exec(name)?.[1].toLowerCase(),
    );
    if (typed === undefined || meant === undefined || typed === meant) return false;
    if (isSwitchedOff(typed, meant) || isOtherWord(typed, meant)) return true;
    // A compiler passes a misspelt at-rule through, and may stop at the right one.
    if (text.startsWith("@")) return syntaxOf(this.statements.tokens).atRules.includes(meant);
    return !text.startsWith("!") && this.mayBeData(node, typed);
  }

  /** What a mixin holds may be the keys of a map, or end up in `:export`; and Less can look into any rule. */
  private mayBeData(node: number, name: string): boolean {
    const { statements } = this;
    const { tree, tokens } = statements;
    if (tree.kind(node) !== NodeKind.Declaration || !syntaxOf(tokens).computesValues) return false;
    this.lookedUp ??= new Set(tokens.source.text.toLowerCase().match(LOOKED_UP));
    return statements.scopeIn(statements.parentOf(node)).isReusable === true || this.lookedUp.has(name);
  }
}

/** `xdisplay`, `-position`, `color_` and `disxplay` are how people park a line. A last letter typed twice is not. */
function isSwitchedOff(typed: string, meant: string): boolean {
  if (typed.endsWith(meant)) return true;
  if (typed.startsWith(meant)) return typed !== meant + meant.at(-1);
  return typed.length > meant.length && typed.replace(/[x_]/g, "") === meant.replace(/[x_]/g, "");
}

/**
 * `weight` is no slip for `height`, nor `:last` for `:past`: fingers seldom miss the first letter, or hit on a real
 * word. A dash that is missing or extra makes no other word.
 */
function isOtherWord(typed: string, meant: string): boolean {
  if (typed.replace(/[-_]/g, "") === meant.replaceAll("-", "")) return false;
  const meantWords = meant.split("-");
  return typed[0] !== meant[0] || typed.split("-").some((word) => !meantWords.includes(word) && isRealWord(word));
}
