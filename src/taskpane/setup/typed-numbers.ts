import { type Mark, normalise, parseNumberText, valueWith } from "../../cells/number-text";
import { asTyped } from "../../solver/exact/decimal";

/** Reads a number as typed. `mark`, the user's decimal mark, settles "6,000" and "16.438". */
export function readTyped(text: string, mark: Mark): number | undefined {
  const parsed = parseNumberText(normalise(text), { currency: true });
  return parsed && valueWith(mark, parsed);
}

export function asTypedText(value: number, mark: Mark): string {
  return String(asTyped(value)).replace(".", mark);
}
