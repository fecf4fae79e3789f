// What a formula refers to, and how that follows a move or a new name.
import {
  stringifyTokens,
  type Token,
  tokenize,
  translateTokensToA1,
  translateTokensToR1C1,
} from "@borgar/fx";
import { quoteSheet } from "../../taskpane/workbook/addresses";

/** `Data!A1:B2` is five tokens. Joined again, the tokens are the formula. */
export function tokensOf(formula: string): Token[] {
  return tokenize(formula, { mergeRefs: false, negativeNumbers: false });
}

/** The parser has no type for `r` and `c`, which LET may use. */
export function isName({ type, value }: Token): boolean {
  return type === "range_named" || (type === "unknown" && /^[rc]$/i.test(value));
}

/** A formula of one cell, as it reads when filled to another. */
export function filler(formula: string, from: string): (to: string) => string {
  const relative = translateTokensToR1C1(tokenize(formula), from);
  return (to) => stringifyTokens(translateTokensToA1(relative, to));
}

/** Whether it refers to a Table or another workbook, which the playground does not have. */
export function hasBrackets(formula: string): boolean {
  return formula.replace(/"(?:[^"]|"")*"/g, "").includes("[");
}

function sheetIn(token: Token | undefined): string | undefined {
  if (token?.type === "context_quote") return token.value.slice(1, -1).replaceAll("''", "'");
  return token?.type === "context" ? token.value : undefined;
}

/** Each is asked in lower case, and gives nothing for what stays as it is. */
export interface Renaming {
  readonly sheet?: (name: string) => string | undefined;
  /** A name that is called has `(` after it. The new name replaces `sheet!` too. */
  readonly name?: (name: string, sheet: string | undefined) => string | undefined;
}

export function renamed(formula: string, renaming: Renaming): string {
  if (!renaming.name && !formula.includes("!")) return formula;
  const tokens = tokensOf(formula);
  const texts = tokens.map(({ value }) => value);
  tokens.forEach((token, i) => {
    const sheet = sheetIn(token);
    if (sheet) {
      // `Jan:Mar!A1` is a run of sheets.
      const start = texts[i - 1] === ":" && i > 1 && isName(tokens[i - 2]) ? i - 2 : i;
      const old = start < i ? [tokens[start].value, sheet] : sheet.split(":");
      const now = old.map((name) => renaming.sheet?.(name.toLowerCase()) ?? name).join(":");
      if (now !== old.join(":")) texts.fill("", start, i)[i] = quoteSheet(now);
    }
    if (!isName(token) && token.type !== "func") return;
    const home = texts[i - 1] === "!" ? sheetIn(tokens[i - 2])?.toLowerCase() : undefined;
    const name = renaming.name?.(token.value.toLowerCase() + (isName(token) ? "" : "("), home);
    if (name) texts.fill("", home ? i - 2 : i, i)[i] = name;
  });
  return texts.join("");
}

/** The key by which `Renaming` is asked for a defined name. `Rate` and the function RATE are not the same. */
export function nameKey(name: string, formula: string): string {
  return name.toLowerCase() + (/^=?(_xlfn\.)?LAMBDA\(/i.test(formula) ? "(" : "");
}

/** A cell or name, with any sheet before it and any `#` after it; or else a text, to be passed over. */
const OPERAND =
  /((?:'(?:[^']|'')*'!|[\p{L}\p{N}_.]+!)?(?:#REF!|[\p{L}\p{N}_.$\\]+))(#?)|"(?:[^"]|"")*"|'(?:[^']|'')*'/gu;

/** Respells each `A1#`, given its anchor. The `#REF!#` that a deleted anchor leaves becomes `#REF!`. */
export function respellSpills(formula: string, spell: (anchor: string) => string): string {
  if (!formula.includes("#")) return formula;
  return formula.replace(OPERAND, (all, anchor: string, hash?: string) => {
    if (!hash) return all;
    return anchor.endsWith("#REF!") ? anchor : spell(anchor);
  });
}
