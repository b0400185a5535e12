// The first condition of a safe fix: all that works now still works, with the same selector, under the same conditions.
import { lastAtOrBefore } from "../../source/by-offset.js";
import { holdsDeclarationsAtTop } from "../../syntax/syntax.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { TokenKind } from "../../syntax/token-kind.js";
import { NodeKind, ROOT } from "../../syntax/tree.js";
import type { Finding } from "../finding.js";
import { isOnByDefault } from "../rules.js";
import type { Statements } from "./statements.js";
import { editsOf, type Examined, touchesBrace, type Trial } from "./trial.js";

const NO_TWIN = -1;

/** Such a selector means something else, or nothing, outside the rule that it stands in. */
const NEEDS_PARENT = /^[>+~]|&/;

/** The findings whose fixes change a statement that works, or move it. */
export function breakingWhatWorks(trial: Trial): Finding[] {
  const comparison = new Comparison(trial);
  comparison.children(ROOT, ROOT);
  // A `}` that closes nothing takes the next rule with it.
  const leavesStrayBrace = strayBracesIn(trial.after) > strayBracesIn(trial.before);
  if (leavesStrayBrace) return comparison.ofBraces.length > 0 ? comparison.ofBraces : trial.chosen;
  if (hasEscapedRule(trial.before) && comparison.ofBraces.length > 0) return comparison.ofBraces;
  return [...comparison.culprits, ...shuttingOutImports(trial, comparison.dropped)];
}

class Comparison {
  readonly culprits = new Set<Finding>();
  readonly dropped: Set<number>;
  readonly ofBraces: Finding[];
  private readonly before: Statements;
  private readonly after: Statements;
  /** A compiler that meets an unclosed or a stray bracket makes nothing at all. */
  private readonly worksAtAll: boolean;

  constructor(private readonly trial: Trial) {
    const { source, statements } = trial.before;
    this.before = statements;
    this.after = trial.after.statements;
    this.dropped = droppedStatements(trial.before);
    this.ofBraces = trial.chosen.filter((finding) => touchesBrace(finding, source));
    this.worksAtAll = !syntaxOf(statements.tokens).computesValues || statements.tokens.problems.length === 0;
  }

  children(parent: number, parentsTwin: number): void {
    const { before, after, trial } = this;
    for (const node of before.childrenOf(parent)) {
      if (!this.works(node, parent)) continue;
      const twin = this.twinOf(node);
      if (twin === NO_TWIN) {
        if (this.worksAtAll) this.culprits.add(trial.nearestTo(trial.shifts.after(before.startOf(node))));
        continue;
      }
      if (after.parentOf(twin) !== parentsTwin && !this.mayMove(node, after.parentOf(twin), parentsTwin)) {
        this.culprits.add(this.moverOf(node));
      }
      this.children(node, twin);
    }
  }

  private works(node: number, parent: number): boolean {
    const { before } = this;
    const kind = before.tree.kind(node);
    if (kind === NodeKind.Comment || kind === NodeKind.Invalid || this.dropped.has(node)) return false;
    const isLoose = kind === NodeKind.Declaration && before.scopeIn(parent).holds === "rules";
    return !isLoose || syntaxOf(before.tokens).isVariable(before.tokens, before.tree.firstToken(node));
  }

  /** The same statement in the fixed text. */
  private twinOf(node: number): number {
    const { before, after } = this;
    const start = this.trial.shifts.after(before.startOf(node));
    const twin = after.at(start);
    const isSame =
      after.startOf(twin) === start &&
      after.tree.kind(twin) === before.tree.kind(node) &&
      after.textOf(twin) === before.textOf(node);
    return isSame ? twin : NO_TWIN;
  }

  /**
   * What a wrong brace has swallowed, or thrown out of its block, may go back to where its indentation shows that it
   * was meant to be. People nest without indenting, though, so what can only be nested never moves out.
   */
  private mayMove(node: number, newParent: number, oldParent: number): boolean {
    const { before, after } = this;
    const kind = before.tree.kind(node);
    // A parent comes before all that it holds.
    const isOutwards = newParent < oldParent;
    if (isOutwards && kind === NodeKind.Rule && NEEDS_PARENT.test(before.textOf(node))) return false;
    if (!this.worksAtAll) return true;
    const indent = before.indentOf(node);
    return isOutwards
      ? kind !== NodeKind.Declaration && indent <= before.indentOf(before.parentOf(node))
      : indent > after.indentOf(newParent);
  }

  /** The last fix of a brace before a statement. */
  private moverOf(node: number): Finding {
    const { ofBraces, trial } = this;
    const start = this.before.startOf(node);
    const last = lastAtOrBefore(ofBraces.length, start, (index) => editsOf(ofBraces[index])[0].start);
    return last < 0 ? trial.nearestTo(trial.shifts.after(start)) : ofBraces[last];
  }
}

function strayBracesIn({ statements: { tokens } }: Examined): number {
  return tokens.problems.filter(({ token }) => tokens.kind(token) === TokenKind.CloseCurly).length;
}

/** In a styled component a `}` too many closes the component's own rule, so a rule after it styles the whole page. */
function hasEscapedRule({ statements: { tokens } }: Examined): boolean {
  const stray = tokens.problems.find(({ token }) => tokens.kind(token) === TokenKind.CloseCurly);
  if (stray === undefined || !holdsDeclarationsAtTop(syntaxOf(tokens))) return false;
  return tokens.includes(TokenKind.OpenCurly, stray.token, tokens.count);
}

/** The statements that a mistake takes with it. */
function droppedStatements({ statements, findings }: Examined): Set<number> {
  const dropped = new Set<number>();
  for (const finding of findings) {
    const { rule } = finding;
    // An unclosed block works. It drops only a last declaration that has run into the next selector.
    const isUnclosed = rule === "missing-close-brace";
    const start = isUnclosed ? (editsOf(finding).at(0)?.start ?? Infinity) : finding.start;
    const node = statements.at(start);
    if (!isOnByDefault(rule) || start > statements.rangeOf(node).end - Number(isUnclosed)) continue;
    // Browsers take these for part of a name or of a custom property's value, which may be all that was wanted.
    const mayWork =
      rule === "full-width-punctuation" || rule === "invalid-character" || rule === "double-slash-comment";
    const isHead = statements.tree.kind(node) === NodeKind.Rule && rule === "invalid-character";
    if (!mayWork || isHead || !statements.isValid(node)) dropped.add(node);
  }
  return dropped;
}

/** An `@import` counts as long as every rule before it is dropped, so none of those may be mended. */
function shuttingOutImports({ before: { statements }, chosen }: Trial, dropped: Set<number>): Finding[] {
  const { tree, tokens } = statements;
  if (syntaxOf(tokens).inlinesImports) return [];
  let firstRule = Infinity;
  let lastImport = 0;
  for (const node of statements.childrenOf(ROOT)) {
    if (tree.hasBlock(node) && !dropped.has(node)) break;
    if (tree.hasBlock(node)) firstRule = Math.min(firstRule, statements.startOf(node));
    else if (/^@(?:import|namespace)$/i.test(tokens.raw(tree.firstToken(node)))) lastImport = statements.startOf(node);
  }
  return chosen.filter(({ start }) => start >= firstRule && start < lastImport);
}
