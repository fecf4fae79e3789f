// Text that stands where a number was meant. Other text is a title, a heading, a label or a note.
import { normalise } from "../../number-text";
import { type Evidence, suspicion } from "../evidence";
import type { Lines } from "../lines";
import { wordings } from "../messages";
import { isMeantAsNumber, isPlaceholder } from "../near-numbers";
import {
  isTotal,
  LABEL_HEADINGS,
  type Meaning,
  meaningOf,
  namesAPeriod,
  SHORT_PERIODS,
  VEHICLES,
  wordsOf,
} from "../words";

const STARTS_LIKE_A_NUMBER = /^[+-]?\s?\p{Sc}?[.,]?\d/u;

function countsVehicles(text: string): boolean {
  return /^\d+ \p{L}+$/u.test(text) && VEHICLES.test(wordsOf(text));
}

function isFootnote(text: string): boolean {
  return /^\d[.)]? ?\p{L}{3,}/u.test(text) && !countsVehicles(text);
}

function isProse(text: string): boolean {
  return /\p{L}{2,}\s+\p{L}{2,}/u.test(text);
}

/** Text inside the rectangle that holds the numbers. */
export function textAmongNumbers({ grid, name }: Lines): Evidence[] {
  if (name === "row") return [];
  const at = grid.texts.find((cell) => {
    const { row, column } = grid.position(cell);
    const isInside =
      row >= grid.top && row <= grid.bottom && column >= grid.left && column <= grid.right;
    return isInside && !grid.isLeftOut(cell);
  });
  if (at === undefined) return [];
  const text = grid.text(at);
  const normal = normalise(text);
  const followsOneNumber = grid.count > 2 && grid.cellOfNumber(1) > at && at > grid.first;
  if (followsOneNumber && !isMeantAsNumber(normal) && !STARTS_LIKE_A_NUMBER.test(normal)) {
    return [suspicion(grid.first, true, wordings.aboveHeading(grid.cells[grid.first], text))];
  }
  const wording = isTotal(meaningOf(text)) ? wordings.totalAmongNumbers(text) : wordings.text(text);
  return [suspicion(at, true, wording)];
}

/** Text in line with the numbers, in what would be their first or last place. */
export function textAtEnds(lines: Lines): Evidence[] {
  const { grid, across } = lines;
  // "-" to the left or right of one column of demand is a comment, not a missing number.
  if (across.span === 1 && lines.span > 1) return [];
  const found: Evidence[] = [];
  const beyond = new Map<number, number[]>();
  for (const at of grid.texts) {
    const [line, place] = [lines.lineOf(at), across.lineOf(at)];
    if (line < lines.from || line > lines.to || grid.isLeftOut(at)) continue;
    if (place > across.to) {
      if (!beyond.has(place)) beyond.set(place, []);
      beyond.get(place)?.push(at);
    } else if (place < across.from && (lines.span === 1 || lines.span <= across.span)) {
      found.push(...inFirstPlace(lines, at));
    }
  }
  // In 4, 9, "tbc", "1 Provisional", only the first text can stand for a period.
  const [place] = [...beyond.keys()].sort((a, b) => a - b);
  return place === undefined
    ? found
    : [...found, ...inLastPlace(lines, place, beyond.get(place) as number[])];
}

/** What the text before a cell, across the lines, says. */
function sideLabel(lines: Lines, at: number): Meaning | undefined {
  const place = lines.across.lineOf(at);
  for (let line = lines.from - 1; line >= Math.max(lines.from - 3, 0); line--) {
    const text = lines.grid.text(lines.cell(line, place));
    if (text.trim()) return meaningOf(text);
  }
  return undefined;
}

function inFirstPlace(lines: Lines, at: number): Evidence[] {
  const raw = lines.grid.text(at);
  const text = normalise(raw);
  const isNumberLike = STARTS_LIKE_A_NUMBER.test(text);
  if (!isMeantAsNumber(text) && !isNumberLike && !/^[^\p{L}\d]+\d+$/u.test(text)) return [];
  const beside = sideLabel(lines, at);
  // "12+" in the same row as "Date" is another heading.
  if (LABEL_HEADINGS.has(beside)) return [];
  const hasPeriod = SHORT_PERIODS.has(beside);
  // "2025*" is a heading, unless demand is near 2,000 and it could be a marked number.
  if (/(^|\D)(19|20)\d\d(\D|$)/.test(text) && !hasPeriod) {
    const isNear = Math.abs(lines.grid.cells[lines.grid.first] - 2000) < 300;
    return isNear ? [suspicion(at, false, wordings.text(raw))] : [];
  }
  if (lines.span > 1 && !hasPeriod && !isPlaceholder(text)) return [];
  if (!isMeantAsNumber(text) && namesAPeriod(meaningOf(text)) && !/^\d+-\d+$/.test(text)) return [];
  return [
    suspicion(at, isMeantAsNumber(text) || hasPeriod || countsVehicles(text), wordings.text(raw)),
  ];
}

function inLastPlace(lines: Lines, place: number, cells: readonly number[]): Evidence[] {
  const { grid, across } = lines;
  const label = sideLabel(lines, cells[0]);
  const hasPeriod = SHORT_PERIODS.has(label);
  const isNext = place === across.to + 1 || grid.leftOut[across.name].has(place - 1);
  const texts = cells.map((at) => normalise(grid.text(at)));
  const isRemark = (text: string): boolean =>
    !hasPeriod && (isNext ? isProse(text) && lines.span > 1 : isProse(text) || isFootnote(text));
  const isNumberLike = (text: string): boolean =>
    isMeantAsNumber(text) ||
    (STARTS_LIKE_A_NUMBER.test(text) && !namesAPeriod(meaningOf(text)) && !isRemark(text));
  // After a block, a column of "-", "2 off road" and "late" is comments, since one is plain words.
  if (
    label === "notes" ||
    isTotal(label) ||
    (lines.span > 1 && !hasPeriod && !texts.every(isNumberLike))
  )
    return [];

  const index = texts.findIndex(isNumberLike);
  const isShortWithDigits =
    isNext && lines.span === 1 && texts[0].length <= 12 && /\d/.test(texts[0]);
  if (index < 0 && !hasPeriod && !isShortWithDigits) return [];
  const at = cells[Math.max(index, 0)];
  return [suspicion(at, index >= 0, wordings.text(grid.text(at)))];
}
