// Formulas as an xlsx stores them, and as they are typed.
import { isRange, type Token } from "@borgar/fx";
import { isName, respellSpills, tokensOf } from "./formulas";
import { storedFunction, typedFunction } from "./function-prefixes";

const ANCHOR = "_xlfn.ANCHORARRAY";
/** The stored form of `@`. */
const SINGLE = "_xlfn.SINGLE";
const VARIABLE = "_xlpm.";

export function fromStored(stored: string): string {
  const tokens = tokensOf(stored);
  const texts = tokens.map(({ value }) => value);
  tokens.forEach((token, i) => {
    const { type, value } = token;
    if (value === ANCHOR || value === SINGLE) {
      const end = closing(tokens, i + 1);
      if (operandEnd(tokens, i + 2) === end - 1) texts[i + 1] = texts[end] = "";
      texts[i] = value === SINGLE ? "@" : "";
      if (value === ANCHOR) texts[end] += "#";
    } else if (value.startsWith(VARIABLE)) texts[i] = value.slice(VARIABLE.length);
    else if (type === "func") texts[i] = typedFunction(value);
  });
  return `=${texts.join("")}`;
}

export function toStored(formula: string): string {
  const tokens = tokensOf(respellSpills(formula.slice(1), (anchor) => `${ANCHOR}(${anchor})`));
  const variables = variablesIn(tokens);
  const texts = tokens.map(({ type, value }, i) =>
    variables.has(i) ? VARIABLE + value : type === "func" ? storedFunction(value) : value,
  );
  tokens.forEach(({ value }, i) => {
    if (value !== "@") return;
    const isBracketed = tokens[i + 1]?.value === "(";
    texts[i] = isBracketed ? SINGLE : `${SINGLE}(`;
    if (!isBracketed) texts[operandEnd(tokens, i + 1)] += ")";
  });
  return texts.join("");
}

/** These read a range in every version of Excel. */
const TAKES_RANGES =
  /^((SUM|COUNT|AVERAGE|MAX|MIN)(A|IFS?)?|MEDIAN|INDEX|MATCH|[HV]LOOKUP|ROWS|COLUMNS|SUBTOTAL)$/;
/** These can give many values without being given a range. */
const MAKES_ARRAYS = /^(FLEET\.\w+|SEQUENCE|RANDARRAY|MAKEARRAY|MUNIT|TEXTSPLIT|OFFSET|INDIRECT)$/i;

/**
 * Whether a formula must be saved as a dynamic array even if it fills one cell. Otherwise Excel
 * takes one cell from each range: `SUM(A1:A9*2)` in row 3 would be twice A3.
 */
export function needsArrays(formula: string, isArrayName: (name: string) => boolean): boolean {
  const tokens = tokensOf(formula).filter(({ type }) => type !== "whitespace");
  const calls: string[] = [];
  return tokens.some((token, i) => {
    const { type, value } = token;
    if (value === "(") calls.push(calledBefore(tokens, i));
    if (value === ")") calls.pop();
    if (value === "#" || (type === "func" && MAKES_ARRAYS.test(value))) return true;
    const isMany = isName(token) ? isArrayName(value) : value === ":" || type === "range_beam";
    if (!isMany || calls.includes("SUMPRODUCT")) return false;
    let start = i;
    while (isPartOfReference(tokens[start - 1])) start--;
    const around = `${tokens[start - 1]?.value}${tokens[operandEnd(tokens, start) + 1]?.value}`;
    return !(/^[(,][),]$/.test(around) && TAKES_RANGES.test(calls.at(-1) ?? ""));
  });
}

function calledBefore(tokens: readonly Token[], bracket: number): string {
  return tokens[bracket - 1]?.type === "func" ? tokens[bracket - 1].value.toUpperCase() : "";
}

/** Which tokens are the names of LET and LAMBDA. In `LET(Rate,Rate*2,Rate)`, the second is a defined name. */
function variablesIn(tokens: readonly Token[]): Set<number> {
  const found = new Set<number>();
  const calls: { name: string; argument: number; known: Set<string>; declared?: string }[] = [];
  tokens.forEach((token, i) => {
    const { type, value } = token;
    const call = calls.at(-1);
    if (value === "(" || value === "{")
      calls.push({ name: calledBefore(tokens, i), argument: 0, known: new Set() });
    else if (value === ")" || value === "}") calls.pop();
    else if (value === "," && call) {
      call.argument++;
      if (call.declared && (call.name === "LAMBDA" || call.argument % 2 === 0))
        call.known.add(call.declared);
    } else if ((isName(token) || type === "func") && tokens[i - 1]?.value !== "!") {
      const next = tokens.slice(i + 1, i + 4).find((one) => one.value.trim() !== "");
      const mayDeclare =
        call?.name === "LAMBDA" || (call?.name === "LET" && call.argument % 2 === 0);
      // An optional parameter keeps its own prefix.
      const name = value.toLowerCase().replace(/^_xlop\./, "");
      if (mayDeclare && next?.value === ",") call.declared = name;
      else if (!calls.some(({ known }) => known.has(name))) return;
      if (name.length === value.length) found.add(i);
    }
  });
  return found;
}

function isPartOfReference(token: Token | undefined): boolean {
  return (
    token !== undefined &&
    (isRange(token) ||
      isName(token) ||
      /^(context|error)/.test(token.type) ||
      /^[!:]$/.test(token.value))
  );
}

/** The last token of the call or reference that starts here. */
function operandEnd(tokens: readonly Token[], start: number): number {
  if (tokens[start]?.type === "func") return closing(tokens, start + 1);
  let end = start;
  while (isPartOfReference(tokens[end + 1])) end++;
  return end;
}

function closing(tokens: readonly Token[], opening: number): number {
  let depth = 0;
  const end = tokens.findIndex(
    ({ value }, i) =>
      i >= opening && (depth += Number(value === "(") - Number(value === ")")) === 0,
  );
  return end < 0 ? tokens.length - 1 : end;
}
