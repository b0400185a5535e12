// https://docs.gitlab.com/ci/testing/code_quality/#code-quality-report-format
import { toJson } from "../../text/json.js";
import { visible } from "../../text/visible.js";
import type { Located } from "../locate.js";
import type { Severity } from "../rules.js";
import {
  fromRepositoryRoot,
  fullMessage,
  otherPlaceNote,
  placesOf,
  type Reporter,
  type ReportTarget,
} from "./reporter.js";

const SEVERITIES: Record<Severity, string> = { error: "major", warning: "minor" };

/** How far to either side a line counts towards a fingerprint. That of a minified file is the whole file. */
const REACH = 80;

export function gitlabReporter(target: ReportTarget): Reporter {
  const { write } = target;
  const fingerprints = new Fingerprints();
  let separator = "";
  write("[");
  return {
    add(findings) {
      for (const located of findings) {
        write(separator + toJson(issueOf(located, target, fingerprints)));
        separator = ",";
      }
    },
    finish: () => write("]\n"),
  };
}

function issueOf(located: Located, target: ReportTarget, fingerprints: Fingerprints): object {
  const diagnostic = fromRepositoryRoot(located, target);
  const { rule, severity, message } = diagnostic;
  const { file, line } = placesOf(diagnostic).main;
  return {
    description: visible(fullMessage(diagnostic) + otherPlaceNote(diagnostic)).toWellFormed(),
    check_name: rule,
    fingerprint: fingerprints.next([file, rule, message, lineAround(located)]),
    severity: SEVERITIES[severity],
    location: { path: file.toWellFormed(), lines: { begin: line } },
  };
}

/** The text that was typed, without its spaces, so that it may be indented anew. */
function lineAround({ diagnostic, source, origin }: Located): string {
  const [{ text, lines }, { line, column }] = origin?.source ? [origin.source, origin] : [source, diagnostic.start];
  const offset = lines.offsetAt(line, column);
  if (offset === undefined) return "";
  const [start, end] = [Math.max(lines.startOf(line), offset - REACH), Math.min(lines.endOf(line), offset + REACH)];
  return text.slice(start, end).replace(/\s+/g, "");
}

/**
 * GitLab compares the fingerprints of two commits to say what is new, and shows only one of two that are equal. So
 * they hold no line number, and findings that are alike in all else are counted.
 */
class Fingerprints {
  private readonly counts = new Map<string, number>();

  next(traits: string[]): string {
    const key = JSON.stringify(traits);
    const count = this.counts.get(key) ?? 0;
    this.counts.set(key, count + 1);
    return require("node:crypto").createHash("sha256").update(`${key}${count}`).digest("hex");
  }
}
