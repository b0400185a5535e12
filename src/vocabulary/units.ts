import { asciiLowerCase } from "../source/char.js";

const VIEWPORT_AXES = ["w", "h", "i", "b", "min", "max"];

/** https://drafts.csswg.org/css-values-4/#numeric-types, the commonest first. */
const UNITS_OF_TYPE = {
  length: [
    ..."px em rem ex rex cap rcap ch rch ic ric lh rlh cm mm Q in pt pc".split(" "),
    ...["v", "sv", "lv", "dv", "cq"].flatMap((prefix) => VIEWPORT_AXES.map((axis) => prefix + axis)),
  ],
  angle: ["deg", "grad", "rad", "turn"],
  time: ["s", "ms"],
  frequency: ["Hz", "kHz"],
  resolution: ["dpi", "dpcm", "dppx", "x"],
  flex: ["fr"],
  decibel: ["dB"],
  semitones: ["st"],
};

export type UnitType = keyof typeof UNITS_OF_TYPE;

export const UNIT_TYPES = Object.keys(UNITS_OF_TYPE) as UnitType[];

const UNITS = new Map(
  UNIT_TYPES.flatMap((type) => UNITS_OF_TYPE[type].map((spelling) => [spelling.toLowerCase(), { type, spelling }])),
);

export const UNIT_NAMES = [...UNITS.keys()];

/** The lengths of mini programs, uni-app, HarmonyOS and NativeScript, which no browser has to read. */
const FRAMEWORK_LENGTHS = ["rpx", "upx", "lpx", "dip"];

export function typeOfUnit(unit: string): UnitType | undefined {
  const name = asciiLowerCase(unit);
  return UNITS.get(name)?.type ?? (FRAMEWORK_LENGTHS.includes(name) ? "length" : undefined);
}

/** A unit as the specifications spell it (`px`, `kHz`); undefined for any other, and for those of speech alone. */
export function standardUnit(unit: string): string | undefined {
  const known = UNITS.get(asciiLowerCase(unit));
  return known?.type === "decibel" || known?.type === "semitones" ? undefined : known?.spelling;
}

const PIXELS_PER_UNIT = new Map([
  ["px", 1],
  ["in", 96],
  ["cm", 96 / 2.54],
  ["mm", 96 / 25.4],
  ["q", 96 / 101.6],
  ["pt", 96 / 72],
  ["pc", 16],
]);

/** https://drafts.csswg.org/css-values-4/#absolute-lengths */
export function pixelsPerUnit(unit: string): number | undefined {
  return PIXELS_PER_UNIT.get(asciiLowerCase(unit));
}

/** Whether a length is relative to a font or a container. https://drafts.csswg.org/css-values-4/#font-relative-lengths */
export function dependsOnElement(unit: string): boolean {
  return /^(?:r?(?:em|ex|cap|ch|ic|lh)|cq[a-z]+)$/i.test(unit);
}
