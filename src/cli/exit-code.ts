export const enum ExitCode {
  Fine = 0,
  /** Mistakes, too many warnings, a file that is not formatted, a change, or a search without a match. */
  Found = 1,
  /** css-tool could not do what was asked. */
  Failed = 2,
}
