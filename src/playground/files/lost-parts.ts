// What a workbook has that the playground has no place for.
import { strFromU8 } from "fflate";
import { SHEET_PART, STYLES_PART } from "./zip";

const BY_PATH: readonly (readonly [start: string, name: string])[] = [
  ["xl/charts/", "charts"],
  ["xl/media/", "pictures"],
  ["xl/pivotTables/", "PivotTables (their cells are kept)"],
  ["xl/tables/", "Tables (their cells are kept)"],
  ["xl/comments", "comments"],
  ["xl/vbaProject", "macros"],
  ["xl/dialogsheets/", "dialog sheets"],
];

const BY_CONTENT: readonly (readonly [element: RegExp, name: string])[] = [
  [/[<:]hyperlink\s/, "links"],
  [/[<:](left|right|top|bottom) style=["'](?!none)/, "borders"],
  // Theme colour 1 is that of plain text.
  [/[<:](fgColor|color) [^>]*theme=["'](?!1["'])/, "theme colours"],
  [/[<:]conditionalFormatting[\s>]/, "conditional formats"],
  [/[<:]dataValidation\s/, "validation"],
];

export function lostFrom(parts: Readonly<Record<string, Uint8Array>>): string[] {
  const paths = Object.keys(parts);
  const inside = new Set(
    paths
      .filter((path) => SHEET_PART.test(path) || path === STYLES_PART)
      .flatMap((path) => {
        const xml = strFromU8(parts[path]);
        return BY_CONTENT.filter(([element]) => element.test(xml));
      }),
  );
  return [
    ...BY_PATH.filter(([start]) => paths.some((path) => path.startsWith(start))),
    ...BY_CONTENT.filter((kind) => inside.has(kind)),
  ].map(([, name]) => name);
}
