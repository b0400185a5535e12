import type { Source } from "../source/source.js";
import { fitsWildcard } from "../text/wildcard.js";
import { isDisabled } from "./disable-comments.js";
import type { Finding } from "./finding.js";
import type { CheckRequest } from "./request.js";
import { severityOf } from "./rules.js";

/** The findings whose rules are on, and that neither a comment nor `allowNames` silences. */
export function wanted(source: Source, findings: Finding[], { rules, allowNames = [] }: CheckRequest): Finding[] {
  return findings.filter((finding) => {
    const severity = severityOf(finding.rule, rules);
    return severity !== undefined && !isDisabled(source, finding, severity) && !isAllowed(source, finding, allowNames);
  });
}

/** A pattern may leave out the sign before a name, such as the `::` of `::deep`. */
function isAllowed({ text }: Source, { rule, start, end }: Finding, patterns: string[]): boolean {
  if (patterns.length === 0 || !/^(?:unknown|undefined)-/.test(rule)) return false;
  const [written] = text.slice(start, end).split("(", 1);
  const bare = written.replace(rule === "unknown-unit" ? /^[\d.+-]+/ : /^[:@$.#]+/, "");
  return patterns.some((pattern) => [written, bare].some((name) => fitsWildcard(pattern.replace(/\(\)$/, ""), name)));
}
