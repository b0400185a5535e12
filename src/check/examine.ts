// One stylesheet is mended, and the rules run over what its author meant.
import type { Draft } from "../mend/draft.js";
import { mend } from "../mend/mend.js";
import { requireShortStatements } from "../syntax/statement-limit.js";
import { syntaxOf } from "../syntax/syntaxes.js";
import { checkSupport } from "./browsers/support.js";
import type { CleanTexts } from "./clean-texts.js";
import { isMisreadByte } from "./encoding.js";
import { byPlace, type Finding } from "./finding.js";
import { Statements } from "./fix/statements.js";
import type { Examiner } from "./fix/trial.js";
import { checkDeprecated } from "./optional/deprecated.js";
import { checkDuplicateSelectors } from "./optional/duplicate-selectors.js";
import { checkElements } from "./optional/elements.js";
import { checkEmptyBlocks } from "./optional/empty-blocks.js";
import { checkOverrides } from "./optional/overrides.js";
import { checkUrls } from "./optional/urls.js";
import type { CheckRequest } from "./request.js";
import { type RuleName, severityOf } from "./rules.js";
import type { Context } from "./rules/context.js";
import { checkStatements } from "./rules/statements.js";

/** Finds the mistakes in a stylesheet, as it was typed or once fixed. */
export function examinerFor(request: CheckRequest, clean: CleanTexts | undefined): Examiner {
  return (source) => {
    const draft = mend(source);
    requireShortStatements(draft.tree, "preludes");
    const statements = new Statements(draft.typedTree);
    const findings = draft.findings
      .filter((finding) => !isMisreadByte(finding, source, request.encoded))
      .map((finding) => graded(finding, statements));
    const report = (finding: Finding): void => {
      const typed = draft.asTyped(finding);
      if (typed) findings.push(typed);
    };
    clean?.startStylesheet(source.text.length);
    checkStatements(draft.tree, clean, report, (context) => optionalRules(context, draft, request));
    return { source, statements, findings: findings.sort(byPlace) };
  };
}

/** Full-width punctuation earns a warning where the text still parses, and an error where browsers drop it. */
function graded(finding: Finding, statements: Statements): Finding {
  const isDropped = finding.rule === "full-width-punctuation" && !statements.isValid(statements.at(finding.start));
  return isDropped ? { ...finding, rule: "invalid-character" } : finding;
}

/** The rules that are off until they are asked for. */
function optionalRules(context: Context, draft: Draft, { rules, audience, filesInPlaceOf }: CheckRequest): void {
  const isOn = (rule: RuleName): boolean => severityOf(rule, rules) !== undefined;
  if (audience && isOn("unsupported-feature")) checkSupport(context, audience);
  if (isOn("overridden-declaration")) checkOverrides(context);
  if (isOn("duplicate-selector")) checkDuplicateSelectors(context, draft);
  if (isOn("empty-block")) checkEmptyBlocks(context, draft);
  if (isOn("unknown-element")) checkElements(context);
  if (isOn("deprecated")) checkDeprecated(context);
  if (filesInPlaceOf && !syntaxOf(context.tokens).inlinesImports) checkUrls(context, filesInPlaceOf);
}
