import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Diagnostic,
  DiagnosticSeverity,
  type TextEdit,
} from "vscode-languageserver/node";
import { findMistakes, fixSource } from "../check/check.js";
import type { CleanTexts } from "../check/clean-texts.js";
import type { Finding } from "../check/finding.js";
import type { CheckRequest } from "../check/request.js";
import { severityOf } from "../check/rules.js";
import { problemOfScript, type ScriptProblem, UNREAD_SCRIPT } from "../hosts/scripts/script.js";
import { hasSafeFix } from "../mend/fix.js";
import { visible } from "../text/visible.js";
import { OWN_FIX_ALL } from "./capabilities.js";
import type { Snapshot } from "./snapshot.js";

/** More would only slow the editor down. */
const MOST_DIAGNOSTICS = 1000;

const SOURCE = "css-tool";

export function diagnosticsOf(snapshot: Snapshot, request: CheckRequest, clean: CleanTexts): Diagnostic[] {
  const unread = problemOfScript(snapshot.source);
  if (unread) return [noteOnUnread(snapshot, unread)];
  const findings = findMistakes(snapshot.source, request, clean).slice(0, MOST_DIAGNOSTICS);
  return findings.map((finding) => diagnosticOf(snapshot, finding, request));
}

/** A script is broken at most keys, and its own server says so loudly enough. */
function noteOnUnread(snapshot: Snapshot, { offset }: ScriptProblem): Diagnostic {
  const range = snapshot.rangeOf({ start: offset, end: offset });
  return { range, severity: DiagnosticSeverity.Information, source: SOURCE, message: UNREAD_SCRIPT };
}

/** Why a document has no findings, shown at its start. */
export function refusal(message: string): Diagnostic {
  const start = { line: 0, character: 0 };
  return {
    range: { start, end: start },
    severity: DiagnosticSeverity.Warning,
    source: SOURCE,
    message: `Not checked. ${message}`,
  };
}

/** Every fix of the findings in a range, the safe one preferred, and all safe fixes of the document as one. */
export function actionsFor(
  snapshot: Snapshot,
  { range, context }: CodeActionParams,
  request: CheckRequest,
  clean: CleanTexts,
): CodeAction[] {
  const { source, document } = snapshot;
  const isWanted = (kind: string): boolean => context.only?.some((only) => `${kind}.`.startsWith(`${only}.`)) ?? true;
  const editOf = (edits: TextEdit[]): CodeAction["edit"] => ({ changes: { [document.uri]: edits } });
  const findings = findMistakes(source, request, clean);
  // A cursor anywhere on the line of a finding gets its fixes.
  const [from, to] = [range.start.line, range.end.line + 1].map((line) => snapshot.offsetAt({ line, character: 0 }));
  const [start, end] = [range.start, range.end].map((position) => snapshot.offsetAt(position));
  const touched = findings.filter((finding) => finding.start <= end && finding.end >= start);
  const near =
    touched.length > 0
      ? touched
      : findings.filter((finding) => finding.start >= from && (finding.start < to || to === source.text.length));
  const actions = (isWanted(CodeActionKind.QuickFix) ? near.slice(0, MOST_DIAGNOSTICS) : []).flatMap((finding) =>
    (finding.fixes ?? []).map(({ title, safe, edits }): CodeAction => ({
      title: visible(title),
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnosticOf(snapshot, finding, request)],
      isPreferred: safe,
      edit: editOf(snapshot.editsOf(edits)),
    })),
  );
  const kind = context.only?.includes(OWN_FIX_ALL) ? OWN_FIX_ALL : CodeActionKind.SourceFixAll;
  const canFixAll = isWanted(kind) && findings.some(hasSafeFix);
  const fixed = canFixAll ? fixSource(source, request, clean).fixed : undefined;
  if (fixed) {
    const title = `Apply every safe fix (${fixed.count})`;
    actions.push({ title, kind, edit: editOf(snapshot.editsTo(fixed.text)) });
  }
  return actions;
}

function diagnosticOf(snapshot: Snapshot, finding: Finding, { rules }: CheckRequest): Diagnostic {
  const { rule, message, hint } = finding;
  return {
    range: snapshot.rangeOf(finding),
    severity: severityOf(rule, rules) === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: SOURCE,
    code: rule,
    message: hint === undefined ? visible(message) : `${visible(message)}\n${visible(hint)}`,
  };
}
