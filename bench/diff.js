// `diff` beside formatting both sides for a text diff; and its time at one size and at ten times that.
import { copies, folderOf, ours, peer, SHEETS } from "./inputs.js";
import { race } from "./measure.js";
import { ratio, row, sizeOf, table } from "./table.js";

const OURS = ours("diff", "0.css", "1.css");
const TEXT_DIFF = ["sh", "-c", '"$@" && diff -u 0.css 1.css', "sh", ...peer("oxfmt", "0.css", "1.css")];

const withoutMap = (css) => css.replace(/@charset [^;]*;|\/\*# source.*/g, "");
const [BOOTSTRAP, MINIFIED] = [SHEETS.medium, SHEETS.minified].map(withoutMap);

const edited = (css) => css.replace("cursor: pointer", "cursor: grab");
const reversed = (css) =>
  css
    .split(/(?<=^\}\n)/m)
    .reverse()
    .join("");

export default function (rounds) {
  table("`diff` of Bootstrap and", "css-tool", "oxfmt on both, then `diff -u`", "Ratio");
  for (const [name, after] of [
    ["Itself with one edit", edited(BOOTSTRAP)],
    ["Its minified twin", MINIFIED],
  ]) {
    const { cwd, restore } = folderOf([BOOTSTRAP, after]);
    const times = race([OURS, TEXT_DIFF], { cwd, before: restore }, rounds);
    row(name, ...times, ratio(...times));
  }

  table("`diff` of", "Against", "Time", "At 10×", "Ratio");
  const sheets = [2, 20].map((count) => copies([BOOTSTRAP], count).join(""));
  for (const [name, change] of [
    ["One edit", edited],
    ["Its rules reversed", reversed],
  ]) {
    const times = sheets.map((css) => race([OURS], { cwd: folderOf([css, change(css)]).cwd }, 1)[0]);
    row(sizeOf(sheets[0]), name, ...times, ratio(times[1], times[0]));
  }
}
