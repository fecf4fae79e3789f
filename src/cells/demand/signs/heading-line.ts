import { extentOf } from "../../../solver/paper/levels";
import type { Evidence } from "../evidence";
import type { Lines } from "../lines";
import { wordings } from "../messages";
import { areClose, areInOrder, countingRun, followCalendar, isDate, isYear } from "../patterns";
import { GROUPING, namesAPeriod, wordsOf } from "../words";

/**
 * A first line of years or dates that is itself a line of headings, as over a month-by-year grid.
 * Its place says so: the lines after it have a label of a kind that it lacks.
 */
export function headingLine(lines: Lines): Evidence[] {
  if (lines.span === 1 || lines.grid.texts.length === 0) return [];
  const what = yearsAmongText(lines) ? "years" : headingsIn(lines);
  if (!what) return [];
  const { name, from } = lines;
  const line = { name, line: from, labels: "periods" } as const;
  const wording = wordings.labels(name, what);
  return [{ at: lines.firstNumber(from), label: "soft", values: "fitting", line, wording }];
}

function headingsIn(lines: Lines): string | undefined {
  const own = lines.labels.get(lines.from);
  if (namesAPeriod(own?.meaning) || lines.labels.size === 0) return undefined;
  const next = lines.all.slice(1, 4).filter((line) => !lines.grid.leftOut[lines.name].has(line));
  if (!next.every((line) => lines.labels.has(line))) return undefined;
  const areNamedPeriods = next.every((line) => lines.isPeriod(line));
  const isOddOneOut = !own || areNamedPeriods;
  // "Depot", 2024, 2025 is the corner of a grid. "Compact", 2024, 2025 is a fleet.
  const isCorner = own && GROUPING.test(wordsOf(own.text)) && !lines.across.arePeriods;
  if (!isOddOneOut && !isCorner) return undefined;
  const values = lines.numbers(lines.from);
  const isApart = next.every((line) => extentOf(lines.numbers(line)).high * 2 < values[0]);

  if (values.every(isYear) && areInOrder(values)) {
    const { low, high } = extentOf(values);
    const runOn = values.length > 1 && high - low === values.length - 1;
    // 2024, 2025 over rows for Jan and Feb are years if they rise by one or dwarf those rows.
    // After "Depot", they must do both.
    if ([isOddOneOut, isApart, runOn].filter(Boolean).length >= 2) return "years";
  }
  if (!isOddOneOut) return undefined;
  if (values.every(isDate) && isApart && areClose(values) && followCalendar(values)) return "dates";
  const counts = values.length >= 4 && values[0] <= 1 && countingRun(values).run === values.length;
  return counts && own?.meaning !== "vehicles" ? "period numbers" : undefined;
}

/** A PivotTable lists each year above its months or quarters, in the same line. */
function yearsAmongText(lines: Lines): boolean {
  const { across, from } = lines;
  const start = lines.firstNumber(from);
  if (!isYear(lines.grid.cells[start])) return false;
  const years = lines.numbers(from);
  const named = [...across.labels.values()].filter(
    ({ at, meaning }) => lines.lineOf(at) === from && namesAPeriod(meaning),
  );
  return years.every(isYear) && named.length >= years.length;
}
