// https://drafts.csswg.org/css-color-4/
import NAMED_COLORS from "color-name";
import { asciiLowerCase, Char } from "../../source/char.js";
import { isNumeric, isTrivia, TokenKind } from "../token-kind.js";
import type { Tokens } from "../tokens.js";
import { isHexColor } from "./hex-color.js";

/** Red, green and blue in sRGB from 0 to 255, and alpha from 0 to 1. */
export type Rgba = [number, number, number, number];

type Triple = [number, number, number];

const COLOR_FUNCTIONS = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix|light-dark|contrast-color|device-cmyk)$/;
const HOLDS_NAMES =
  /^(?:-\w+-)?(?:animation|transition|font|grid|counter|container|view-transition|list-style-type|will-change|page|composes)/;
const DEGREES: Partial<Record<string, number>> = { "": 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };

/** What 100% stands for in each channel of the spaces beyond sRGB. A hue takes no percentage. */
export const FULL_CHANNELS: Record<string, Triple> = {
  lab: [100, 125, 125],
  lch: [100, 150, NaN],
  oklab: [1, 0.4, 0.4],
  oklch: [1, 0.4, NaN],
};

/** False for properties whose words are names that the author chose, such as an animation called `red`. */
export function mayHoldColor(lowerProperty: string): boolean {
  return !HOLDS_NAMES.test(lowerProperty);
}

export function isColorFunction(lowerName: string): boolean {
  return COLOR_FUNCTIONS.test(lowerName);
}

/** Whether the component value at `token` is a colour, and which one where that can be told. */
export function colorOf(tokens: Tokens, token: number): { rgba?: Rgba } | undefined {
  if (tokens.isDelim(token - 1, Char.Dollar)) return undefined;
  const kind = tokens.kind(token);
  if (kind === TokenKind.Hash) {
    return isHexColor(tokens, token) ? { rgba: fromHex(tokens.value(token)) } : undefined;
  }
  if (kind !== TokenKind.Ident && kind !== TokenKind.Function) return undefined;
  const name = tokens.lowerName(token);
  if (kind === TokenKind.Function) {
    if (!isColorFunction(name)) return undefined;
    const rgba = fromFunction(tokens, token, name);
    return rgba ? { rgba } : {};
  }
  if (name === "transparent") return { rgba: [0, 0, 0, 0] };
  if (name === "currentcolor") return {};
  const rgb = Object.hasOwn(NAMED_COLORS, name) ? NAMED_COLORS[name as keyof typeof NAMED_COLORS] : undefined;
  return rgb && { rgba: [...rgb, 1] };
}

function fromHex(digits: string): Rgba {
  const pairs = (digits.length <= 4 ? digits.replace(/./g, "$&$&") : digits).padEnd(8, "f");
  const [red, green, blue, alpha] = Buffer.from(pairs, "hex");
  return [red, green, blue, Number((alpha / 255).toFixed(3))];
}

function fromFunction(tokens: Tokens, opener: number, name: string): Rgba | undefined {
  const channels: number[] = [];
  for (let token = opener + 1; token < tokens.partner(opener); token++) {
    const kind = tokens.kind(token);
    if (isNumeric(kind) || tokens.isKeyword(token, "none")) channels.push(token);
    else if (!isTrivia(kind) && kind !== TokenKind.Comma && tokens.raw(token) !== "/") return undefined;
  }
  if (channels.length < 3 || channels.length > 4) return undefined;
  /** A channel's value, where `full` is what 100% stands for. */
  const channel = (index: number, full: number): number => {
    const token = channels[index];
    if (tokens.kind(token) === TokenKind.Ident) return 0;
    const unit = asciiLowerCase(tokens.unit(token));
    return unit === "%"
      ? (tokens.numericValue(token) * full) / 100
      : tokens.numericValue(token) * (DEGREES[unit] ?? NaN);
  };
  const rgb = toSrgb(name, channel);
  const alpha = channels.length === 4 ? clamp(channel(3, 1)) : 1;
  if (rgb === undefined || [...rgb, alpha].some(Number.isNaN)) return undefined;
  return [...(rgb.map((part) => Math.round(clamp(part) * 255)) as Triple), alpha];
}

/** Red, green and blue from 0 to 1. */
function toSrgb(name: string, channel: (index: number, full: number) => number): Triple | undefined {
  const fraction = (index: number): number => clamp(channel(index, 100) / 100);
  const scaled = (index: number): number => channel(index, FULL_CHANNELS[name][index]);
  switch (name) {
    case "rgb":
    case "rgba":
      return [channel(0, 255) / 255, channel(1, 255) / 255, channel(2, 255) / 255];
    case "hsl":
    case "hsla": {
      const chroma = (1 - Math.abs(2 * fraction(2) - 1)) * fraction(1);
      return tint(channel(0, NaN), chroma, fraction(2) - chroma / 2);
    }
    case "hwb": {
      const total = Math.max(1, fraction(1) + fraction(2));
      return tint(channel(0, NaN), 1 - (fraction(1) + fraction(2)) / total, fraction(1) / total);
    }
    case "oklab":
      return fromOklab(scaled(0), scaled(1), scaled(2));
    case "oklch":
      return fromOklab(scaled(0), ...fromPolar(scaled(1), scaled(2)));
    case "lab":
      return fromLab(scaled(0), scaled(1), scaled(2));
    case "lch":
      return fromLab(scaled(0), ...fromPolar(scaled(1), scaled(2)));
    default:
      return undefined;
  }
}

/** The pure colour of a hue, scaled by `chroma` and lifted by `floor`. */
function tint(hue: number, chroma: number, floor: number): Triple {
  const share = (peak: number): number => {
    const distance = Math.abs(((((hue - peak) % 360) + 540) % 360) - 180);
    return floor + chroma * clamp(2 - distance / 60);
  };
  return [share(0), share(120), share(240)];
}

function fromPolar(chroma: number, hue: number): [number, number] {
  return [chroma * Math.cos((hue * Math.PI) / 180), chroma * Math.sin((hue * Math.PI) / 180)];
}

function fromOklab(lightness: number, a: number, b: number): Triple {
  const cones: Triple = [
    (lightness + 0.3963377774 * a + 0.2158037573 * b) ** 3,
    (lightness - 0.1055613458 * a - 0.0638541728 * b) ** 3,
    (lightness - 0.0894841775 * a - 1.291485548 * b) ** 3,
  ];
  return encodeLinear(
    cones,
    [4.0767416621, -3.3077115913, 0.2309699292],
    [-1.2684380046, 2.6097574011, -0.3413193965],
    [-0.0041960863, -0.7034186147, 1.707614701],
  );
}

function fromLab(lightness: number, a: number, b: number): Triple {
  const expand = (part: number): number => (part > 6 / 29 ? part ** 3 : (116 * part - 16) / (24389 / 27));
  const y = (lightness + 16) / 116;
  const xyzD50: Triple = [0.96422 * expand(y + a / 500), expand(y), 0.82521 * expand(y - b / 200)];
  return encodeLinear(
    xyzD50,
    [3.1338561, -1.6168667, -0.4906146],
    [-0.9787684, 1.9161415, 0.033454],
    [0.0719453, -0.2289914, 1.4052427],
  );
}

/** Multiplies by a matrix that gives linear sRGB, and applies sRGB's curve. */
function encodeLinear([x, y, z]: Triple, ...rows: Triple[]): Triple {
  return rows.map((row) => {
    const linear = clamp(row[0] * x + row[1] * y + row[2] * z);
    return linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055;
  }) as Triple;
}

function clamp(fraction: number): number {
  return Math.min(1, Math.max(0, fraction));
}
