// Reasons to doubt a decision whose inputs are all valid.
import { amountsOf, PER_YEAR } from "../../solver/decision/costs";
import { type DecisionProblem, yearsOf } from "../../solver/decision/problem";
import { addMonths, endOf, trendFinder } from "../../solver/decision/trend";
import { amount, count, counted, percentage } from "../messages";
import type { Doubt } from "../problem";
import { demandSlips, rateSlips } from "../slips";
import type { InputLabel } from "./labels";
import type { DecisionReading } from "./read";
import { skippedPeriods } from "./year";

/** Besides those of the range reader, which are in the demand's notebook. */
export function decisionDoubts(reading: DecisionReading): Doubt[] {
  const { demand, problem } = reading;
  return [
    ...slipsIn(reading),
    ...demandSlips({ periods: demand.series[0].length }),
    ...unlikeCalendar(reading),
    ...(demand.times
      ? [...trends(reading, demand.times), ...shortHistory(problem, demand.times)]
      : []),
  ];
}

/** Types often share their costs, and so their slips. Only the first type that has any is named. */
function slipsIn({ problem, demand: { names }, inputs }: DecisionReading): Doubt[] {
  const found = problem.types.map(({ costs, rates }, k) => {
    const { cf, cv, card, hiredPayRunning } = rates;
    const { downtime = 0, growth = 0, price = 0, resale = 0 } = costs;
    const about = (label: InputLabel, text: string): Doubt => ({
      text,
      place: inputs.valueFor(label, k)?.place,
    });
    const ch = card[0].price / card[0].length + (hiredPayRunning ? cv : 0);
    const offers = amountsOf(costs.hire);
    const [cheaper] = offers.find(([, price], i) => price < offers[i - 1]?.[1]) ?? [];
    return [
      ...rateSlips({ cf, cv, ch }, "ch", names.length > 1 ? `one ${names[k]}` : undefined).map(
        ({ text }) => ({ text }),
      ),
      cheaper &&
        about(
          `Hire per ${cheaper}`,
          `Hiring for a ${cheaper} costs less than a shorter hire. Each price must be for the whole of its length.`,
        ),
      downtime > 0.5 &&
        about(
          "Downtime",
          `Downtime leaves only ${percentage(1 - downtime)} of owned vehicles fit to work. If ${percentage(downtime)} are fit, enter ${percentage(1 - downtime)}.`,
        ),
      resale > 0 &&
        resale < 1 &&
        price >= 100 &&
        about(
          "Resale",
          `Resale is an amount, not a share. For ${percentage(resale)} of the price, enter ${amount(resale * price)}.`,
        ),
      growth > 1 &&
        about(
          "Growth",
          `Growth multiplies demand by ${amount(1 + growth)}. ${growth < 2 ? `For ${percentage(growth - 1)} more, enter ${percentage(growth - 1)}` : `If you meant ${amount(growth)}%, add the percent sign`}.`,
        ),
    ].flatMap((doubt) => doubt || []);
  });
  return found.find((doubts) => doubts.length > 0) ?? [];
}

/** A year of the wrong length makes owning too cheap or too dear in proportion. */
function unlikeCalendar({
  problem: { year },
  demand: { times, layout },
  inputs,
}: DecisionReading): Doubt[] {
  const { period, periods } = year;
  if (!times) {
    const unit = layout.calendar?.unit;
    const text = `The labels of demand say that a row is one ${unit}, but "Period" says one ${period}.`;
    return unit && unit !== period ? [{ text, place: inputs.shared("Period")?.place }] : [];
  }
  const span = times.length + skippedPeriods(times, period);
  const isWhole = span === times.length && span >= PER_YEAR[period] / 26;
  if (!isWhole || periods >= 0.95 * PER_YEAR[period]) return [];
  const text = `Every ${period} is listed, yet "Periods per year" is ${amount(periods)}. Clear it, unless demand stops for part of the year.`;
  return [{ text, place: inputs.shared("Periods per year")?.place }];
}

const MOST_NAMED = 3;

function trends({ problem, demand: { names } }: DecisionReading, times: Float64Array): Doubt[] {
  const trendOf = trendFinder(times, problem.year.period);
  const found = problem.types
    .flatMap(({ demand, costs }, k) => {
      const change = costs.growth === undefined ? trendOf(demand) : undefined;
      return change === undefined
        ? []
        : { name: names[k], change, size: demand.reduce((a, b) => a + b) };
    })
    .sort((a, b) => b.size - a.size);
  if (found.length === 0) return [];
  const each = found.map(
    ({ name, change }) => trendWords(change) + (names.length > 1 ? ` for ${name}` : ""),
  );
  const moves =
    each.length > MOST_NAMED
      ? `${each[0]}, and has moved for ${each.length - 1} more types`
      : each.join(", ");
  return [
    {
      text: `Against the same dates a year before, demand is ${moves}. This fleet fits the average of all the dates. Use the last 12 months ("From" in FLEET.READ), and give the "Growth" that you expect.`,
    },
  ];
}

export function trendWords(change: number): string {
  return change === Infinity
    ? "up from nothing"
    : `${change > 0 ? "up" : "down"} ${count(Math.round(100 * Math.abs(change)))}%`;
}

function shortHistory(problem: DecisionProblem, times: Float64Array): Doubt[] {
  const { period } = problem.year;
  const isShort =
    endOf(times[times.length - 1], period) < addMonths(times[0], 11) ||
    yearsOf(problem) < 10.5 / 12;
  const text = `Demand covers only ${counted(times.length, period)}, under 11 months. The figures take them as typical of a whole year, and may miss its busy or quiet seasons.`;
  return isShort ? [{ text }] : [];
}
