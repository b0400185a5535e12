import { findMistakes, fixSource } from "../../check/check.js";
import type { Checked } from "../../check/checked.js";
import { CleanTexts } from "../../check/clean-texts.js";
import type { CheckRequest } from "../../check/request.js";
import { problemOfScript } from "../../hosts/scripts/script.js";
import type { EncodedFile } from "../../source/encoded-file.js";
import type { Task } from "./task.js";

export interface CheckOptions extends CheckRequest {
  wantsFixes: boolean;
}

/** Each thread has its own. */
const CLEAN_TEXTS = new CleanTexts();

export const CHECKING: Task<CheckOptions, Checked> = {
  name: "check",
  work: checkFile,
  // A fixed text is as large as its file, which is about to be rewritten.
  // A script may have gone unread only because the machine was busy.
  isWorthKeeping: ({ fixed, unread }) => fixed === undefined && unread === undefined,
};

function checkFile(file: EncodedFile, options: CheckOptions): Checked | undefined {
  const unread = problemOfScript(file.source);
  if (unread) return { findings: [], unread };
  const request = { ...options, encoded: file };
  const outcome =
    options.wantsFixes && file.survivesRoundTrip()
      ? fixSource(file.source, request, CLEAN_TEXTS)
      : { findings: findMistakes(file.source, request, CLEAN_TEXTS) };
  return outcome.findings.length > 0 ? outcome : undefined;
}
