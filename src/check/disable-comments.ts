import { lastAtOrBefore } from "../source/by-offset.js";
import type { Source } from "../source/source.js";
import { embedsSheets } from "../source/syntax-name.js";
import { TokenKind } from "../syntax/token-kind.js";
import { tokenize } from "../syntax/tokenizer.js";
import type { Tokens } from "../syntax/tokens.js";
import type { Finding } from "./finding.js";
import { isRuleName, RULE_NAMES, type RuleName, type Severity } from "./rules.js";
import { rulesMatching } from "./stylelint-rules.js";

const MAY_HOLD_DIRECTIVE = /(?:css-tool|stylelint|eslint)-disable|biome-ignore|noinspection/;
const DIRECTIVE = /^\/[*/]!?\s*(css-tool|stylelint)-(disable-next-line|disable-line|disable|enable)(?![\w-])([^]*)/;
/** Those of other checkers silence nothing here, but show as well that the next line is meant. */
const FOREIGN_DIRECTIVE = /^\/[*/]\s*(?:eslint-disable-next-line|biome-ignore|noinspection)\s/;
/** What follows this is the author's reason. */
const BEFORE_REASON = /\s--\s/;

type Tool = "css-tool" | "stylelint";

/** What a comment can switch: one rule for one tool, or the author's word that the text is as it should be. */
type Switch = `${Tool} ${RuleName}` | "meant";

/** Stylelint's comments never hide an error. */
export function isDisabled(source: Source, { rule, start }: Finding, severity: Severity): boolean {
  const comments = embedsSheets(source.syntax) ? undefined : disableCommentsOf(source);
  if (comments === undefined) return false;
  return (
    comments.holds(`css-tool ${rule}`, start) || (severity !== "error" && comments.holds(`stylelint ${rule}`, start))
  );
}

/** Whether a comment of Stylelint's covers the offset, or any that is about its very line, whichever rule it names. */
export function isVouchedFor(source: Source, offset: number): boolean {
  return disableCommentsOf(source)?.holds("meant", offset) === true;
}

const read = new WeakMap<Source, DisableComments | undefined>();

function disableCommentsOf(source: Source): DisableComments | undefined {
  if (!read.has(source)) {
    read.set(source, MAY_HOLD_DIRECTIVE.test(source.text) ? new DisableComments(source) : undefined);
  }
  return read.get(source);
}

class DisableComments {
  /** For each switch, the offsets at which it is turned on and off, in turn. */
  private readonly turns = new Map<Switch, number[]>();
  private readonly onLine = new Map<number, Set<Switch>>();
  /** The rules of Stylelint that are off so far, with `*` for all. */
  private readonly offInStylelint = new Set<string>();

  constructor(private readonly source: Source) {
    const tokens = tokenize(source, { templates: true });
    for (let token = 0; token < tokens.count; token++) {
      if (tokens.kind(token) === TokenKind.Comment) this.read(tokens, token);
    }
  }

  holds(name: Switch, offset: number): boolean {
    const turns = this.turns.get(name) ?? [];
    const isOn = lastAtOrBefore(turns.length, offset, (index) => turns[index]) % 2 === 0;
    return isOn || this.onLine.get(this.source.lines.lineAt(offset))?.has(name) === true;
  }

  private read(tokens: Tokens, comment: number): void {
    const { lines } = this.source;
    const [text, start, end] = [tokens.raw(comment), tokens.start(comment), tokens.end(comment)];
    if (FOREIGN_DIRECTIVE.test(text)) return this.setOnLine(lines.lineAt(end) + 1, []);
    const [, tool, action, rest] = DIRECTIVE.exec(text) ?? [];
    if (rest === undefined) return;
    const names = rest.split(BEFORE_REASON, 1)[0].match(/[\w@][\w@/-]*/g) ?? [];
    const switches = switchesOf(tool as Tool, names);
    if (action === "disable-line") return this.setOnLine(lines.lineAt(start), switches);
    if (action === "disable-next-line") return this.setOnLine(lines.lineAt(end) + 1, switches);
    for (const name of switches) this.turn(name, action === "disable", end);
    if (tool === "stylelint") this.followStylelint(action === "disable", names, end);
  }

  private followStylelint(isDisabling: boolean, names: string[], offset: number): void {
    const off = this.offInStylelint;
    if (isDisabling) for (const name of names.length > 0 ? names : ["*"]) off.add(name);
    else if (names.length > 0) for (const name of names) off.delete(name);
    else off.clear();
    this.turn("meant", off.size > 0, offset);
  }

  private turn(name: Switch, isOn: boolean, offset: number): void {
    const turns = this.turns.get(name) ?? [];
    if ((turns.length % 2 === 1) !== isOn) turns.push(offset);
    this.turns.set(name, turns);
  }

  private setOnLine(line: number, switches: Switch[]): void {
    this.onLine.set(line, new Set([...(this.onLine.get(line) ?? []), ...switches, "meant"]));
  }
}

function switchesOf(tool: Tool, names: string[]): Switch[] {
  const named = tool === "stylelint" ? names.flatMap(rulesMatching) : names.filter(isRuleName);
  return (names.length > 0 ? named : RULE_NAMES).map((rule): Switch => `${tool} ${rule}`);
}
