// Gives findings their lines, and the places where they were typed.
import type { Fix } from "../mend/fix.js";
import { findAnnotation } from "../source/map/annotation.js";
import { Origins, positionOf } from "../source/map/origins.js";
import type { Origin } from "../source/map/source-map.js";
import type { Source } from "../source/source.js";
import type { Diagnostic, DiagnosticFix } from "./diagnostic.js";
import type { Finding } from "./finding.js";
import type { CheckRequest } from "./request.js";
import { severityOf } from "./rules.js";
import { wanted } from "./wanted.js";

/** A diagnostic with the texts that it points into. */
export interface Located {
  diagnostic: Diagnostic;
  source: Source;
  origin: Origin | undefined;
}

/** A request, and what to call its stylesheet. */
export type NamedRequest = CheckRequest & { name: string };

/** Takes findings with offsets of the whole file. */
export function locateAll(source: Source, findings: Finding[], request: NamedRequest): Located[] {
  if (findings.length === 0) return [];

  const origins = new Origins(source, request);
  const found = findings.map(({ start }) => origins.of(start));
  const { problem } = origins;
  if (problem === undefined) return findings.map((finding, index) => locate(finding, source, found[index], request));
  // A map that turns out to be stale is not trusted for any finding.
  const ofMap = wanted(source, [skippedMap(source, problem)], request);
  return [...findings, ...ofMap].map((finding) => locate(finding, source, undefined, request));
}

function skippedMap(source: Source, problem: string): Finding {
  const start = findAnnotation(source.text)?.start ?? 0;
  return { rule: "source-map", start, end: start, message: problem, hint: "Positions are those of the CSS itself." };
}

function locate(
  { rule, message, hint, start, end, fixes }: Finding,
  source: Source,
  origin: Origin | undefined,
  { name, rules }: NamedRequest,
): Located {
  const diagnostic: Diagnostic = {
    file: name,
    rule,
    severity: severityOf(rule, rules) ?? "warning",
    message,
    ...(hint !== undefined && { hint }),
    start: source.positionAt(start),
    end: source.positionAt(end),
    ...(origin && { original: positionOf(origin) }),
    ...(fixes && { fixes: fixes.map((fix) => locateFix(fix, source)) }),
  };
  return { diagnostic, source, origin };
}

function locateFix({ title, safe, edits }: Fix, source: Source): DiagnosticFix {
  return {
    title,
    safe,
    edits: edits.map(({ start, end, text }) => ({
      start: source.positionAt(start),
      end: source.positionAt(end),
      text,
    })),
  };
}
