import Papa from "papaparse";
import { parseNumberText } from "../../cells/number-text";
import { FILE_LIMITS, FileProblem, tooLarge } from "./protocol";
import { mendQuotes } from "./quotes";

/** On a tie the earlier wins, since the later ones also turn up inside values. */
const DELIMITERS = ["\t", ";", "|", ","];
/** No text has this, so it leaves each line whole. */
const NO_DELIMITER = "\u001f";

/** Rows of trimmed fields, without empty ones at the end. */
export function splitText(raw: string): { rows: string[][]; notes: string[] } {
  let text = raw.replace(/\r\n?/g, "\n").replace(/^```.*\n|\n```\s*$/g, "");
  const declared = /^"?sep=(.)"?\n/i.exec(text);
  if (declared) text = text.slice(declared[0].length);
  const delimiter = declared?.[1] ?? guessDelimiter(text);
  const { mended, notes, problem } = mendQuotes(text, delimiter, declared ? 2 : 1);
  if (problem) throw new FileProblem(problem);

  const rows: string[][] = [];
  let cells = 0;
  Papa.parse<string[]>(mended, {
    delimiter,
    newline: "\n",
    step({ data }) {
      if ((cells += data.length) > FILE_LIMITS.cells)
        throw tooLarge("It is", FILE_LIMITS.cells, "cells");
      rows.push(data.map((field) => field.trim()));
    },
  });
  while (rows.length > 0 && !rows[rows.length - 1].some(Boolean)) rows.pop();
  if (rows.length === 0) throw new FileProblem("It is empty.");
  return { rows, notes };
}

/** The one that splits the most rows alike. Papa's own guess is thrown by titles above the table. */
function guessDelimiter(text: string): string {
  const sample = text.slice(0, 100_000);
  const agreement = DELIMITERS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(mendQuotes(sample, delimiter).mended, {
      delimiter,
      newline: "\n",
      preview: 200,
      skipEmptyLines: true,
    });
    const counts = new Map<number, number>();
    for (const { length } of data)
      if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
    return Math.max(0, ...counts.values()) / data.length;
  });
  const best = Math.max(...agreement);
  const delimiter = DELIMITERS[agreement.findIndex((share) => share >= 0.9 * best)];
  return !(best > 0.3) || (delimiter === "," && isOneColumn(sample)) ? NO_DELIMITER : delimiter;
}

/** "12,5" or "1,234" on each line, under a heading or among numbers that have no comma. */
function isOneColumn(sample: string): boolean {
  const lines = sample
    .split("\n", 200)
    .map((line) => line.trim())
    .filter(Boolean);
  const isNumber = (line: string): boolean => parseNumberText(line, {}) !== undefined;
  return (
    lines.some((line) => !line.includes(",")) &&
    lines.every((line) => !line.includes(",") || isNumber(line))
  );
}
