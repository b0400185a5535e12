// JUnit XML as Jenkins, GitLab and others read it: a suite for each file, and a failed test for each finding.
import { placeText } from "../../text/place.js";
import { unicodeEscapeOf, visible } from "../../text/visible.js";
import type { Diagnostic } from "../diagnostic.js";
import {
  fromRepositoryRoot,
  fullMessage,
  otherPlaceNote,
  placesOf,
  type Reporter,
  type ReportTarget,
} from "./reporter.js";

/** Beside the controls, XML cannot hold these even as references. https://www.w3.org/TR/xml/#charsets */
const FORBIDDEN = /[\p{Surrogate}\ufffe\uffff]/gu;
const REFERENCES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function junitReporter(target: ReportTarget): Reporter {
  const { write } = target;
  // The root comes first, and holds the totals.
  const lines: string[] = [];
  const totals = { tests: 0, failures: 0, errors: 0 };
  return {
    add(findings, name) {
      const file = target.fromRoot(name);
      // Jenkins takes a report without tests for a broken one, so a clean file is a test that passes.
      const counts = { tests: Math.max(1, findings.length), failures: findings.length, errors: 0 };
      const earlier = new Map<string, number>();
      lines.push(`  <testsuite ${attributes({ name: file, ...counts })}>\n`);
      if (findings.length === 0) {
        lines.push(`    <testcase ${attributes({ classname: file, name: "no problems" })}/>\n`);
      }
      for (const located of findings) lines.push(failedTest(fromRepositoryRoot(located, target), earlier));
      lines.push("  </testsuite>\n");
      totals.tests += counts.tests;
      totals.failures += counts.failures;
    },
    finish() {
      write(`<?xml version="1.0" encoding="UTF-8"?>\n<testsuites ${attributes({ name: "css-tool", ...totals })}>\n`);
      for (const line of lines) write(line);
      write("</testsuites>\n");
    },
  };
}

function failedTest(diagnostic: Diagnostic, earlier: Map<string, number>): string {
  const { file, severity, message } = diagnostic;
  const detail = `${placeText(placesOf(diagnostic).main)}: ${fullMessage(diagnostic)}${otherPlaceNote(diagnostic)}`;
  return `    <testcase ${attributes({ classname: file, name: uniqueName(diagnostic, earlier) })}>
      <failure ${attributes({ type: severity, message })}>${escape(detail)}</failure>
    </testcase>\n`;
}

/** GitLab shows only one of two tests with the same name. */
function uniqueName({ rule, start }: Diagnostic, earlier: Map<string, number>): string {
  const name = `${rule} at ${start.line}:${start.column}`;
  const count = (earlier.get(name) ?? 0) + 1;
  earlier.set(name, count);
  return count === 1 ? name : `${name} (${count})`;
}

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}="${escape(String(value))}"`)
    .join(" ");
}

function escape(text: string): string {
  return visible(text)
    .replace(FORBIDDEN, unicodeEscapeOf)
    .replace(/[&<>"]/g, (character) => REFERENCES[character]);
}
