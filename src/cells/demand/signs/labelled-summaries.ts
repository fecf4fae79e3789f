import type { Evidence } from "../evidence";
import type { Label, Lines } from "../lines";
import { wordings } from "../messages";
import { isYear } from "../patterns";
import { SummaryCheck } from "../summary-check";
import { isTotal, type Meaning, meanings, STATISTICS } from "../words";

/** The labels that may mark a summary, from the likeliest to be a period itself. */
const SUMMARIES: readonly Meaning[] = [
  "field",
  "period",
  "group",
  "quarter",
  "half",
  "year",
  "max",
  "min",
  "mean",
  "statistic",
  "total",
  "grandTotal",
];
const ROLL_UPS = meanings("group", "quarter", "half", "year");

/**
 * Lines labelled Total, Q1, Average and the like, checked against the lines that they would
 * summarise. Labels of one meaning stand or fall together: quarters may be the periods themselves.
 */
export function labelledSummaries(lines: Lines): Evidence[] {
  if (lines.span === 1 || lines.labels.size === 0) return [];
  const groups = candidates(lines);
  const doubts: Evidence[] = [];
  const report = (
    { at, line, text }: Label,
    label: Evidence["label"],
    values: Evidence["values"],
  ): Evidence => ({
    at,
    label,
    values,
    line: { name: lines.name, line },
    wording: wordings.summary(text),
  });

  while (groups.length > 0) {
    const summaries = new Set(groups.flat().map(({ line }) => line));
    const details = lines.all.filter((line) => !summaries.has(line));
    if (details.length === 0) {
      groups.shift();
      continue;
    }
    const check = new SummaryCheck(lines, details);
    const areMonths = details.every((line) => lines.labels.get(line)?.meaning === "month");
    // "Peak" 9 beside "Midday" 9 is chance, so a summary needs two lines. "Q2" 12 after "Apr" 12 is not.
    const least =
      areMonths || details.every((line) => lines.grid.periodMarks[lines.name].has(line)) ? 1 : 2;
    const agrees = (label: Label): boolean =>
      check.agrees(label, isTotal(label.meaning) ? 1 : least);
    const isFirm = ([first]: Label[]): boolean =>
      isTotal(first.meaning) && lines.heading(first.line) !== undefined;

    const failing = groups.findIndex((group) => !isFirm(group) && !group.every(agrees));
    if (failing < 0) {
      const wrong = groups
        .filter(isFirm)
        .flat()
        .find((label) => !agrees(label));
      if (wrong) return [report(wrong, "firm", "contrary")];
      return [...groups.flat().map((label) => report(label, "soft", "fitting")), ...doubts];
    }
    const [group] = groups.splice(failing, 1);
    const [{ meaning }] = group;
    const wrong = group.find((label) => !agrees(label)) as Label;
    const sample = group.slice(0, 50);
    const mostlyAgree =
      sample.filter(agrees).length >= Math.max(sample.length / 2, meaning === "group" ? 2 : 1);
    const hasItsMonths = meaning === "quarter" && areMonths && details.length >= 3 * group.length;
    if (ROLL_UPS.has(meaning) && (mostlyAgree || hasItsMonths))
      return [report(wrong, "firm", "contrary")];
    if (STATISTICS.has(meaning) || (ROLL_UPS.has(meaning) && areMonths))
      doubts.push(report(wrong, "soft", "contrary"));
  }
  return doubts;
}

/** The labels that may be summaries, grouped by meaning. */
function candidates(lines: Lines): Label[][] {
  const groups = SUMMARIES.map((): Label[] => []);
  for (const label of lines.labels.values()) {
    const mark = lines.grid.periodMarks[lines.name].get(label.line);
    const hasOwnDate = !Number.isNaN(mark) && !isYear(mark);
    if (!hasOwnDate || isTotal(label.meaning))
      groups[SUMMARIES.indexOf(label.meaning)]?.push(label);
  }
  groups[SUMMARIES.indexOf("group")] = groupNames(lines);
  const marked = new Set(groups.flat().map(({ line }) => line));
  const details = marked.size > 0 ? lines.all.filter((line) => !marked.has(line)) : [];
  // In Morning, Peak, Midday, "Peak" is a period and not a maximum.
  const isInside = ({ line }: Label): boolean =>
    line > details[0] && line < details[details.length - 1];
  const totals = groups.flat().filter(({ meaning }) => isTotal(meaning));
  return groups
    .filter(
      (group) =>
        !(
          group.length === 1 &&
          STATISTICS.has(group[0].meaning) &&
          isInside(group[0]) &&
          !totals.some(({ line }) => Math.abs(line - group[0].line) <= 3)
        ),
    )
    .filter((group) => group.length > 0);
}

const FINENESS: Partial<Record<Meaning, number>> = { name: 0, vehicles: 0, month: 1, point: 2 };

/** A PivotTable heads each group with its name and subtotal: a depot over months, a month over days. */
function groupNames(lines: Lines): Label[] {
  const marks = lines.grid.periodMarks[lines.name];
  const fineness = (line: number): number => {
    if (marks.has(line) && !isYear(marks.get(line))) return 3;
    return FINENESS[lines.labels.get(line)?.meaning ?? "notes"] ?? -1;
  };
  const levels = lines.all.map(fineness);
  const finest = levels.reduce((most, level) => Math.max(most, level));
  const coarser = lines.all.filter((_, i) => levels[i] >= 0 && levels[i] < finest);
  if (coarser.length < 2 || coarser.length * 2 > levels.length) return [];
  return coarser.map((line) => ({ ...(lines.labels.get(line) as Label), meaning: "group" }));
}
