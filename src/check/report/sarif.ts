// https://docs.oasis-open.org/sarif/sarif/v2.1.0/sarif-v2.1.0.html
import type { Position } from "../../source/lines.js";
import { toJson } from "../../text/json.js";
import { urlOfPath } from "../../text/paths.js";
import type { Diagnostic, DiagnosticFix } from "../diagnostic.js";
import { RULE_NAMES, type RuleName, RULES } from "../rules.js";
import { fromRepositoryRoot, fullMessage, otherPlaceNote, type Reporter, type ReportTarget } from "./reporter.js";

export function sarifReporter(target: ReportTarget): Reporter {
  const { write, version } = target;
  const rules = RULE_NAMES.map(descriptorOf);
  const tool = toJson({ driver: { name: "css-tool", version, rules } });
  let separator = "";
  write(
    `{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","runs":[{"tool":${tool},"columnKind":"utf16CodeUnits","results":[`,
  );
  return {
    add(findings) {
      for (const located of findings) {
        write(separator + toJson(resultOf(fromRepositoryRoot(located, target))));
        separator = ",";
      }
    },
    finish: () => write("]}]}\n"),
  };
}

function descriptorOf(id: RuleName): object {
  const [level, summary, effect] = RULES[id];
  const howToSilence = `To switch it off, set "${id}" to "off" under "rules" in css-tool.json.`;
  return {
    id,
    shortDescription: messageOf(summary),
    fullDescription: messageOf(`${summary}. ${effect}.`),
    help: messageOf(`${summary}. ${effect}. ${howToSilence}`),
    defaultConfiguration: { level },
  };
}

/** Single braces would be a placeholder (section 3.11.5), and `[a](b)` a link (3.11.6). */
function messageOf(text: string): { text: string } {
  const doubled = text.replace(/[{}]/g, "$&$&");
  return { text: text.includes("](") ? doubled.replace(/[\\[\]]/g, "\\$&") : doubled };
}

function resultOf(diagnostic: Diagnostic): object {
  const { file, rule, severity, start, end } = diagnostic;
  const original = diagnostic.original?.missing ? undefined : diagnostic.original;
  const inCss = locationOf(file, regionOf(start, end));
  return {
    ruleId: rule,
    ruleIndex: RULE_NAMES.indexOf(rule),
    level: severity,
    message: messageOf(fullMessage(diagnostic) + (original ? "" : otherPlaceNote(diagnostic))),
    locations: [
      original ? locationOf(original.file, { startLine: original.line, startColumn: original.column }) : inCss,
    ],
    ...(original && { relatedLocations: [{ id: 0, ...inCss, message: { text: "In the generated CSS" } }] }),
    ...(diagnostic.fixes && { fixes: diagnostic.fixes.map((fix) => sarifFixOf(file, fix)) }),
  };
}

function regionOf(start: Position, end: Position): object {
  return { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
}

/** SARIF has no word for a guess, so that goes in the bag of properties. */
function sarifFixOf(file: string, { title, safe, edits }: DiagnosticFix): object {
  const replacements = edits.map(({ start, end, text }) => ({
    deletedRegion: regionOf(start, end),
    insertedContent: { text },
  }));
  return {
    description: messageOf(title),
    artifactChanges: [{ artifactLocation: artifactOf(file), replacements }],
    properties: { safe },
  };
}

function locationOf(file: string, region: object): object {
  return { physicalLocation: { artifactLocation: artifactOf(file), region } };
}

function artifactOf(file: string): object {
  if (!/^(?:https?|file):\/\//.test(file)) return { uri: urlOfPath(file) };
  // A map names this source by a URL, which may have its escapes already.
  return { uri: encodeURI(file.toWellFormed()).replace(/%25(?=[\da-f]{2})/gi, "%") };
}
