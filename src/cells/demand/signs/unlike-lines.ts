import { extentOf } from "../../../solver/paper/levels";
import { type Evidence, suspicion } from "../evidence";
import type { Lines } from "../lines";
import { wordings } from "../messages";
import { areFractions } from "../patterns";
import { isSame } from "../summary-check";
import { type Meaning, MEASURE, wordsOf } from "../words";

/** A table has no more kinds of number than this. */
const MOST_LINES = 60;

/** Lines that are plainly different things, such as vans beside trips, and must not be pooled. */
export function unlikeLines(lines: Lines): Evidence[] {
  if (lines.span === 1 || (lines.span > MOST_LINES && lines.labels.size === 0)) return [];
  const known = otherMeasure(lines) ?? runningTotal(lines);
  const line = known ?? otherSize(lines);
  if (line === undefined) return [];
  const wording = wordings.unlike(lines.name, lines.labels.get(line)?.text);
  // A single number, such as a rate under the list, gives nothing to compare.
  const isConclusive = lines.across.span > 1 && (known !== undefined || !areAllNames(lines));
  return [suspicion(lines.firstNumber(line), isConclusive, wording)];
}

/** "City" may be fifty times "Island". Beside "Vans", though, "Pallets" is not vehicles. */
function areAllNames(lines: Lines): boolean {
  return lines.all.every((line) => lines.heading(line)?.meaning === "name");
}

/** In MIX, each line may be any size, but a heading such as "Cost" is still worth a warning. */
export function measureAmongTypes(lines: Lines): Evidence[] {
  const line = otherMeasure(lines);
  if (line === undefined) return [];
  const wording = wordings.unlike(lines.name, lines.labels.get(line)?.text);
  return [suspicion(lines.firstNumber(line), false, wording)];
}

/** A line headed by a measure, such as trips or km, that not all of the others share. */
function otherMeasure(lines: Lines): number | undefined {
  const measureOf = (line: number): string | undefined =>
    MEASURE.exec(wordsOf(lines.labels.get(line)?.text ?? ""))?.[0].trim();
  for (const { line, meaning } of lines.labels.values()) {
    if (meaning !== "measure") continue;
    const measure = measureOf(line);
    // "Trips" needs another heading to differ from. Alone, it may be a title for every column.
    const rivals = lines.all.filter(
      (other) => lines.labels.has(other) && measureOf(other) !== measure,
    );
    const isOdd =
      rivals.length > 0 ||
      (!measure && lines.all.some((other) => lines.labels.get(other)?.meaning === "vehicles"));
    return isOdd ? line : undefined;
  }
  return undefined;
}

/** A line that is the sum so far of the one before it. */
function runningTotal(lines: Lines): number | undefined {
  if (lines.span > MOST_LINES || lines.across.span < 4) return undefined;
  return lines.all.slice(1).find((line, i) => {
    const [parts, totals] = [lines.numbers(lines.all[i]), lines.numbers(line)];
    const addsUp = totals.every((total, t) => isSame(total, (totals[t - 1] ?? 0) + parts[t]));
    return addsUp && totals[totals.length - 1] >= 20 && new Set(totals).size >= 4;
  });
}

/** A share beside counts, or numbers of quite another size. */
function otherSize(lines: Lines): number | undefined {
  if (lines.span > MOST_LINES || lines.across.span < 3) return undefined;
  const meaningOf = (line: number): Meaning | undefined => lines.heading(line)?.meaning;
  const { all } = lines;
  if (lines.arePeriods || all.every((line) => meaningOf(line) === "scenario")) return undefined;
  // In a bare block of 52 rows and 2 columns, compare the columns and not the rows.
  if (lines.labels.size < 2 && all.length > lines.across.span) return undefined;
  const sized = all.map((line) => {
    const values = lines.numbers(line);
    return { line, values, isVehicles: meaningOf(line) === "vehicles", ...extentOf(values) };
  });
  const meanOf = ({ values }: (typeof sized)[number]): number =>
    values.reduce((sum, value) => sum + value, 0) / values.length;

  const share = sized.find(({ values, isVehicles }) => !isVehicles && areFractions(values));
  if (share && sized.some((one) => meanOf(one) > 2)) return share.line;
  for (const small of sized) {
    for (const large of sized) {
      const ratio = large.low / Math.max(small.high, 1);
      const [known, unknown] = large.isVehicles ? [large, small] : [small, large];
      const differInName = known.isVehicles && meaningOf(unknown.line) === "name";
      if (differInName ? ratio >= 3 : ratio >= 50 && all.length <= 4) return unknown.line;
    }
  }
  return undefined;
}
