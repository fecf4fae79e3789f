// Valid parts of a sheet that the xlsx library misreads, put in a form that it reads rightly.
import { strFromU8, strToU8 } from "fflate";
import { secondsToSerial } from "../../cells/date-text";
import { DAY } from "../../solver/bookings/periods";
import { FileProblem } from "./protocol";

/** A reading aid beside Japanese text. */
const PHONETIC =
  /<((?:\w+:)?rPh)\b.*?<\/\1>|<(?:\w+:)?phoneticPr\b[^>]*>(?:<\/(?:\w+:)?phoneticPr>)?/gs;
/** Strict files write times as ISO text, which the library reads in the browser's zone, or not at all. */
const ISO_CELL =
  /(<(?:\w+:)?c\b[^>]*?) t=["']d["']([^>]*(?<!\/)>(?:(?!<\/(?:\w+:)?c>).)*?<(?:\w+:)?v>)([^<]+)/gs;

/** `offset` is the days that the workbook's dates will be moved by. */
export function mendSheet(bytes: Uint8Array, offset: number): Uint8Array {
  const xml = strFromU8(bytes);
  if (!/rPh\b|phoneticPr| t=["']d["']/.test(xml)) return bytes;
  return strToU8(
    xml
      .replace(PHONETIC, "")
      .replace(
        ISO_CELL,
        (_, start: string, middle: string, iso: string) =>
          start + middle + serialOf(iso.trim(), offset),
      ),
  );
}

function serialOf(iso: string, offset: number): number {
  const length =
    /^T?()(\d+):(\d+)(?::([\d.]+))?Z?$/.exec(iso) ??
    /^P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/.exec(iso);
  if (length)
    return (
      [DAY, 3600, 60, 1].reduce((sum, unit, i) => sum + unit * Number(length[i + 1] ?? 0), 0) / DAY
    );
  const moment = Date.parse(/T[\d:.]+$/.test(iso) ? `${iso}Z` : iso);
  if (Number.isNaN(moment)) throw new FileProblem(`It has a date that cannot be read: ${iso}.`);
  const serial = secondsToSerial(moment / 1000);
  // A time of day is written on day 0, which Excel calls 31 December 1899.
  return serial < 2 ? serial % 1 : serial - offset;
}
