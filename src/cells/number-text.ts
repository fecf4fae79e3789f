import { POWERS } from "../solver/exact/decimal";

export type Mark = "." | ",";

export interface NumberText {
  /** With `ambiguous`, the value if that mark separates thousands. */
  readonly value: number;
  /** The decimal mark that this spelling proves its writer to use. */
  readonly decimalMark?: Mark;
  /** Set for "1,234" and "1.234", where the mark could be either kind. */
  readonly ambiguous?: Mark;
}

export interface Spellings {
  readonly currency?: boolean;
  readonly percent?: boolean;
}

/** No number is longer than this, and the bound keeps the patterns below quick. */
const LONGEST = 64;
const SIGNED = /^(?:([+-])\s?(.+)|\((.+)\)|(.+)-)$/;
const CURRENCY_UNIT =
  "(?:[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|AUD|CAD|NZD|JPY|CNY|INR|SEK|NOK|DKK|PLN|CZK|ZAR|BRL|MXN|kr\\.?|zł|Kč|円|元)";
const CURRENCY = new RegExp(`^([+(-]?)\\s?${CURRENCY_UNIT}\\s?|\\s?${CURRENCY_UNIT}$`, "u");
const FOREIGN =
  /[\u00ad\u061c\u0660-\u0669\u066b\u066c\u06f0-\u06f9\u0966-\u096f\u200b-\u200f\u2013\u2014\u2019\u202a-\u202e\u2060\u2066-\u2069\u2212\ufeff\uff01-\uff5e]/;
const EVERY_FOREIGN = new RegExp(FOREIGN, "g");
const LOOKALIKES: Readonly<Record<string, string>> = {
  "\u2212": "-",
  "\u2013": "-",
  "\u2014": "-",
  "\u2019": "'",
  "\u066b": ".",
  "\u066c": "'",
};
/** Arabic-Indic, Persian and Devanagari zeros. */
const OTHER_ZEROS = [0x660, 0x6f0, 0x966];

/**
 * Trims, drops invisible marks, and rewrites other scripts' digits and signs in ASCII. Unicode's
 * own NFKC would go too far: it turns "2²" into 22.
 */
export function normalise(text: string): string {
  return (FOREIGN.test(text) ? text.replace(EVERY_FOREIGN, toAscii) : text).trim();
}

/** The form in which names and labels are compared: letter case and outer spaces do not count. */
export function keyOf(name: string): string {
  return normalise(name).normalize().toLowerCase();
}

function toAscii(character: string): string {
  const code = character.charCodeAt(0);
  if (code >= 0xff01) return String.fromCharCode(code - 0xfee0);
  for (const zero of OTHER_ZEROS) if (code >= zero && code <= zero + 9) return String(code - zero);
  return LOOKALIKES[character] ?? "";
}

/** Reads normalised text as a number in any common convention; undefined if it is not one. */
export function parseNumberText(text: string, spellings: Spellings): NumberText | undefined {
  if (text.length > LONGEST) return undefined;
  const plain = parseUnsigned(text);
  if (plain || !(spellings.currency || /^['+(-]|[%-]$/.test(text))) return plain;

  // A leading apostrophe is how people force text, and exports sometimes keep it.
  let body = text.startsWith("'") ? text.slice(1) : text;
  let divisor = 1;
  if (spellings.percent && body.endsWith("%")) [body, divisor] = [body.slice(0, -1).trimEnd(), 100];
  else if (spellings.currency) body = body.replace(CURRENCY, "$1");
  const signed = SIGNED.exec(body);
  const parsed = parseUnsigned(signed ? (signed[2] ?? signed[3] ?? signed[4]) : body);
  if (!parsed) return undefined;
  const sign = signed && signed[1] !== "+" ? -1 : 1;
  // No percentage runs to thousands, so "1.250%" has a decimal mark.
  if (divisor > 1 && parsed.ambiguous) return { value: (sign * parsed.value) / 100_000 };
  return { ...parsed, value: (sign * parsed.value) / divisor };
}

/** Every kind of space counts as one. A line break does not: it separates two numbers. */
function separatorAt(text: string, index: number): string | undefined {
  const character = text[index];
  if (character === "." || character === "," || character === "'") return character;
  return " \u00a0\u2007\u2009\u200a\u202f\u3000".includes(character) ? " " : undefined;
}

/** One scan, because a range can hold millions of these and patterns are several times slower. */
function parseUnsigned(text: string): NumberText | undefined {
  let digits = 0;
  let digitCount = 0;
  /** The digits since the last separator. */
  let run = 0;
  let last: string | undefined;
  let group: string | undefined;
  let groupsValid = text[0] !== "0";
  let lastGroupRun = 3;
  let end = 0;

  for (; end < text.length; end++) {
    const digit = text.charCodeAt(end) - 48;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      digitCount++;
      run++;
      continue;
    }
    const separator = separatorAt(text, end);
    if (!separator) break;
    if (!last) {
      groupsValid &&= run >= 1 && run <= 3;
    } else {
      // With another separator after it, the last one separated groups. India has groups of two.
      const indian = run === 2 && last === "," && (!group || lastGroupRun === 2);
      if ((group && group !== last) || (run !== 3 && !indian)) return undefined;
      group = last;
      lastGroupRun = run;
    }
    last = separator;
    run = 0;
  }
  const hasExponent = end < text.length;
  if (digitCount === 0 || (hasExponent && (group || !/^e[+-]?\d+$/i.test(text.slice(end))))) {
    return undefined;
  }
  if (!last) return { value: hasExponent || digitCount > 15 ? Number(text) : digits };

  const mark = last === "." || last === "," ? last : undefined;
  const endsInGroup = groupsValid && run === 3 && !hasExponent;
  if (!mark || last === group) {
    if (!endsInGroup || (group && group !== last)) return undefined;
    return { value: digits, decimalMark: mark && (mark === "." ? "," : ".") };
  }
  if (group && !(groupsValid && lastGroupRun === 3)) return undefined;
  if (!group && endsInGroup) return { value: digits, ambiguous: mark };
  const value =
    hasExponent || digitCount > 15
      ? Number(`${text.slice(0, end).replace(/\D/g, "")}e${Number(text.slice(end + 1)) - run}`)
      : digits / POWERS[run];
  return { value, decimalMark: run > 0 ? mark : undefined };
}

/** The value of a number such as "1,234", once the decimal mark is known. */
export function valueWith(mark: Mark | null | undefined, { value, ambiguous }: NumberText): number {
  return ambiguous && ambiguous === mark ? value / 1000 : value;
}
