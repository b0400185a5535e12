import { blocksOf, isHashed, sheetsOf, UNCLOSED_STYLE, withBlocks } from "../hosts/blocks.js";
import { mend } from "../mend/mend.js";
import { findAnnotation } from "../source/map/annotation.js";
import type { MapRequest } from "../source/map/load.js";
import type { Source } from "../source/source.js";
import { isHost } from "../source/syntax-name.js";
import { requireShortStatements } from "../syntax/statement-limit.js";
import { syntaxOf } from "../syntax/syntaxes.js";
import type { Range } from "../text/edits.js";
import { checkSupport } from "./browsers/support.js";
import type { CleanTexts } from "./clean-texts.js";
import { wanted } from "./disable-comments.js";
import { findEncodingMistake } from "./encoding.js";
import type { Finding } from "./finding.js";
import { tryFixes, withEveryFix } from "./fix/trial.js";
import { checkReferences, DefinedNames } from "./optional/names.js";
import { checkOverrides } from "./optional/overrides.js";
import { checkUrls } from "./optional/urls.js";
import type { CheckRequest } from "./request.js";
import { type RuleName, severityOf } from "./rules.js";
import type { Context } from "./rules/context.js";
import { checkStatements } from "./rules/statements.js";

/** The mistakes of a file in order, as plain data with offsets of the whole file. */
export function findMistakes(source: Source, request: CheckRequest, clean?: CleanTexts): Finding[] {
  const find = finderFor(source, request, clean);
  const inSheets = sheetsOf(source).flatMap((sheet) => {
    const findings = find(sheet);
    if (findings.length > 0 && !mayBeFixed(sheet, request)) for (const finding of findings) delete finding.fixes;
    else tryFixes(sheet, findings, find);
    return sheet.start === 0 ? findings : findings.map((finding) => shifted(finding, sheet.start));
  });
  return inSheets.concat(wanted(source, mistakesOfFile(source, request), request.rules)).sort(byPlace);
}

/** The text of a file with every safe fix, and their number. */
export function fixSource(source: Source, request: CheckRequest, clean?: CleanTexts): { text: string; count: number } {
  const find = finderFor(source, request, clean);
  const fixed = sheetsOf(source).map((sheet) =>
    mayBeFixed(sheet, request) ? withEveryFix(sheet, find) : { source: sheet, count: 0 },
  );
  const texts = fixed.map((sheet) => sheet.source.text);
  const text = isHost(source.syntax) ? withBlocks(source, texts) : texts[0];
  if (text === undefined) return { text: source.text, count: 0 };
  return { text, count: fixed.reduce((sum, { count }) => sum + count, 0) };
}

function mayBeFixed(sheet: Source, request: MapRequest): boolean {
  return !isGenerated(sheet, request) && !isHashed(sheet);
}

/** A stylesheet with a source map is made from another, and a fix would be lost with the next build. */
export function isGenerated(source: Source, { map }: MapRequest): boolean {
  return (Boolean(map) && !source.embedding) || findAnnotation(source.text) !== undefined;
}

/** Finds the mistakes in a stylesheet of this file, as it was typed or once fixed. */
function finderFor(file: Source, request: CheckRequest, clean: CleanTexts | undefined): (sheet: Source) => Finding[] {
  let ofHost: DefinedNames | undefined;
  const namesAround = (): DefinedNames[] => {
    if (isHost(file.syntax)) ofHost ??= new DefinedNames().addFile(file);
    return [ofHost, request.project?.names()].filter((names) => names !== undefined);
  };
  return (sheet) => {
    const draft = mend(sheet);
    requireShortStatements(draft.tree, "preludes");
    clean?.startStylesheet(sheet.text.length);
    const findings: Finding[] = [...draft.findings];
    const report = (finding: Finding): void => {
      const typed = draft.asTyped(finding);
      if (typed) findings.push(typed);
    };
    checkStatements(draft.tree, clean, report, (context) => optionalRules(context, request, namesAround));
    return wanted(sheet, findings.sort(byPlace), request.rules);
  };
}

/** The rules that are off until they are asked for. */
function optionalRules(
  context: Context,
  { rules, audience, project }: CheckRequest,
  namesAround: () => DefinedNames[],
): void {
  const isOn = (rule: RuleName): boolean => severityOf(rule, rules) !== undefined;
  if (audience && isOn("unsupported-feature")) checkSupport(context, audience);
  if (isOn("overridden-declaration")) checkOverrides(context);
  if (isOn("undefined-custom-property") || isOn("undefined-keyframes")) {
    // Its own names may be new, through a fix or an edit.
    checkReferences(context, [new DefinedNames().add(context.tree), ...namesAround()]);
  }
  if (project && isOn("missing-file") && !syntaxOf(context.tokens).inlinesImports) checkUrls(context, project);
}

/** Those that lie in no stylesheet. A host's bytes matter only if a block has more than ASCII. */
function mistakesOfFile(source: Source, { encoded }: CheckRequest): Finding[] {
  const hint = "All that follows it is read as CSS. Close it.";
  const unclosed = blocksOf(source).flatMap(({ isClosed, tag: { start, end } }): Finding[] =>
    isClosed ? [] : [{ rule: "unclosed-bracket", start, end, message: UNCLOSED_STYLE, hint }],
  );
  const encoding = encoded && sheetsOf(source).some(({ isAscii }) => !isAscii) && findEncodingMistake(encoded);
  return encoding ? [...unclosed, encoding].sort(byPlace) : unclosed;
}

function shifted(finding: Finding, by: number): Finding {
  const move = <Moved extends Range>(range: Moved): Moved => ({
    ...range,
    start: range.start + by,
    end: range.end + by,
  });
  return { ...move(finding), fixes: finding.fixes?.map((fix) => ({ ...fix, edits: fix.edits.map(move) })) };
}

function byPlace(a: Finding, b: Finding): number {
  return a.start - b.start;
}
