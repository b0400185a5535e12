// The reports for people, and for editors that read one line a finding.
import { hasSafeFix } from "../../mend/fix.js";
import { codeFrame } from "../../text/frame.js";
import type { Palette } from "../../text/palette.js";
import { placeText } from "../../text/place.js";
import { plural } from "../../text/plural.js";
import { visible } from "../../text/visible.js";
import type { Diagnostic } from "../diagnostic.js";
import type { Located } from "../locate.js";
import { fullMessage, otherPlaceNote, placesOf, type Reporter, type ReportTarget, summaryOf } from "./reporter.js";

function painterFor({ severity }: Diagnostic, { colors }: ReportTarget): (text: string) => string {
  return (text) => colors.bold(severity === "error" ? colors.red(text) : colors.yellow(text));
}

export function prettyReporter(target: ReportTarget): Reporter {
  const { write, colors } = target;
  let fixable = 0;
  return {
    add(findings) {
      fixable += findings.filter(({ diagnostic }) => hasSafeFix(diagnostic)).length;
      for (const [first, ...repeats] of groupsOf(findings)) {
        write(framed(first, target));
        if (repeats.length > 0) write(`  Also in ${plural(repeats.length, "other place")}:\n`);
        for (const located of repeats) write(`    ${placeLine(located, colors)}\n`);
        if (repeats.length > 0) write("\n");
      }
    },
    finish: (totals) => write(`${summaryOf(totals)}${fixable > 0 ? ` ${fixable} can be fixed with --fix.` : ""}\n`),
  };
}

/** The findings that say the same, in the order in which each first occurs. */
function groupsOf(findings: Located[]): Iterable<Located[]> {
  const groups = new Map<string, Located[]>();
  for (const located of findings) {
    const key = `${located.diagnostic.rule} ${fullMessage(located.diagnostic)}`;
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(located);
  }
  return groups.values();
}

function framed(located: Located, target: ReportTarget): string {
  const { colors } = target;
  const { diagnostic, source, origin } = located;
  const { severity, rule, message, hint, start, end } = diagnostic;
  const paint = painterFor(diagnostic, target);
  const length = end.offset - start.offset;
  const frame = origin?.source
    ? codeFrame(origin.source, origin, origin.isExact ? length : 1, target, paint)
    : codeFrame(source, start, length, target, paint);
  const title = `${paint(`${severity}[${rule}]`)}: ${colors.bold(visible(message))}`;
  return `${title}\n  ${placeLine(located, colors)}\n\n${frame}\n${hint === undefined ? "" : `  ${visible(hint)}\n\n`}`;
}

/** The place is that of the frame, which a map may have the text for even where the file is not there. */
function placeLine({ diagnostic, origin }: Located, colors: Palette): string {
  const isTypedText = origin?.source !== undefined;
  const place = placeText(isTypedText ? origin : placesOf(diagnostic).main);
  const note = isTypedText
    ? ` (${placeText({ file: diagnostic.file, ...diagnostic.start })})`
    : otherPlaceNote(diagnostic);
  return colors.cyan(visible(place)) + colors.dim(visible(note));
}

export function compactReporter(target: ReportTarget): Reporter {
  const lineOf = (diagnostic: Diagnostic): string => {
    const label = painterFor(diagnostic, target)(`${diagnostic.severity}[${diagnostic.rule}]`);
    return `${visible(placeText(placesOf(diagnostic).main))}: ${label}: ${visible(fullMessage(diagnostic) + otherPlaceNote(diagnostic))}\n`;
  };
  return {
    add: (findings) => findings.forEach(({ diagnostic }) => target.write(lineOf(diagnostic))),
    finish: (totals) => target.write(`${summaryOf(totals)}\n`),
  };
}
