// The xlsx library drops the backslashes of a format, so that 12.5 in `0.0\%` shows as 1250.0%, and it
// takes a number in `0\ \k\m` for a date. These take each format past it unchanged.
import { strFromU8, strToU8 } from "fflate";
import { isDateFormat } from "../../taskpane/workbook/number-formats";

/** With an @ in it, the library sees a format for text, and leaves its numbers alone. */
const NOT_A_DATE = "@plain:";

export function guardFormats(styles: Uint8Array): Uint8Array {
  return strToU8(
    strFromU8(styles).replace(
      /(formatCode\s*=\s*)(["'])(.*?)\2/gs,
      (_, start: string, quote: string, xml: string) => {
        const format = xml.replace(/&(quot|#34|#x22);/g, '"').replace(/&#?\w+;/g, " ");
        const mark = isDateFormat(format) ? "" : NOT_A_DATE;
        return start + quote + mark + xml.replace(/\\/g, "\\\\") + quote;
      },
    ),
  );
}

export function unguarded(format: string): string {
  return format.startsWith(NOT_A_DATE) ? format.slice(NOT_A_DATE.length) : format;
}
