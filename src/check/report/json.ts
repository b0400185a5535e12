import { toJson } from "../../text/json.js";
import type { Reporter, ReportTarget } from "./reporter.js";

const FORMAT_VERSION = 1;

export function jsonReporter({ write }: ReportTarget): Reporter {
  const diagnostics: string[] = [];
  return {
    add: (findings) => findings.forEach(({ diagnostic }) => diagnostics.push(toJson(diagnostic))),
    finish({ files, errors, warnings }) {
      write(`${toJson({ version: FORMAT_VERSION, files, errors, warnings }).slice(0, -1)},"diagnostics":[`);
      diagnostics.forEach((diagnostic, index) => write(index === 0 ? diagnostic : `,${diagnostic}`));
      write("]}\n");
    },
  };
}
