// Formulas as Excel stores them, and as they are typed.
import { quoteSheet } from "../../taskpane/workbook/addresses";

/** Changes a formula everywhere but inside its quoted texts and sheet names. */
function outsideQuotes(formula: string, change: (part: string) => string): string {
  return formula.replace(/"(?:[^"]|"")*"|'(?:[^']|'')*'|[^"']+/g, (part) =>
    /^["']/.test(part) ? part : change(part),
  );
}

export function fromStored(stored: string): string {
  const spelt = stored.replace(
    /"(?:[^"]|"")*"|'(?:[^']|'')*'|_xlfn\.ANCHORARRAY\(((?:'(?:[^']|'')*'|[^()'])*)\)/g,
    (all, anchor?: string) => (anchor ? `${anchor}#` : all),
  );
  return `=${outsideQuotes(spelt, (part) => part.replace(/_xldudf_FLEET_/gi, "FLEET.").replace(/_xl(fn|ws|pm)\./g, ""))}`;
}

/** Whether it refers to a Table or another workbook, which the playground does not have. */
export function hasBrackets(formula: string): boolean {
  return formula.replace(/"(?:[^"]|"")*"/g, "").includes("[");
}

/** Excel stores the functions added since 2007 under a prefix. These are the common ones. */
const NEWER =
  /\b(XLOOKUP|XMATCH|UNIQUE|SORTBY|SEQUENCE|IFS|IFNA|SWITCH|MAXIFS|MINIFS|CONCAT|TEXTJOIN|[HV]STACK|TAKE|DROP|CHOOSE(?:COLS|ROWS)|DAYS|ISOWEEKNUM|NUMBERVALUE|(?:STDEV|VAR)\.[SP]|PERCENTILE\.INC|NORM\.(?:DIST|INV))\(/gi;

/** A cell or name, with any sheet before it and any `#` after it; or else a text, to be passed over. */
const OPERAND =
  /((?:'(?:[^']|'')*'!|[\p{L}\p{N}_.]+!)?(?:#REF!|[\p{L}\p{N}_.$\\]+))(#?)|"(?:[^"]|"")*"|'(?:[^']|'')*'/gu;

/** Respells each `A1#`, given its anchor. The `#REF!#` that a deleted anchor leaves becomes `#REF!`. */
export function respellSpills(formula: string, spell: (anchor: string) => string): string {
  return formula.replace(OPERAND, (all, anchor: string, hash?: string) => {
    if (!hash) return all;
    return anchor.endsWith("#REF!") ? anchor : spell(anchor);
  });
}

export function toStored(formula: string): string {
  const spelt = respellSpills(formula.slice(1), (anchor) => `_xlfn.ANCHORARRAY(${anchor})`);
  return outsideQuotes(spelt, (part) =>
    part
      .replace(/\bFLEET\.([A-Z]+)\(/gi, (_, name: string) => `_xldudf_FLEET_${name.toUpperCase()}(`)
      .replace(NEWER, "_xlfn.$&")
      .replace(/\b(FILTER|SORT)\(/gi, "_xlfn._xlws.$&"),
  );
}

/** Follows sheets and defined names that had to take another name. Both maps have lower-case keys. */
export function renamed(
  formula: string,
  sheets: ReadonlyMap<string, string>,
  names: ReadonlyMap<string, string>,
): string {
  const token = /"(?:[^"]|"")*"|'((?:[^']|'')*)'!|([\p{L}\p{N}_.\\]+)([!(]?)/gu;
  return formula.replace(token, (all, quoted?: string, word?: string, after?: string) => {
    const sheet = quoted?.replace(/''/g, "'") ?? (after === "!" ? word : undefined);
    if (sheet === undefined) return (after === "" && names.get(word?.toLowerCase() ?? "")) || all;
    const name = sheets.get(sheet.toLowerCase());
    return name ? `${quoteSheet(name)}!` : all;
  });
}
