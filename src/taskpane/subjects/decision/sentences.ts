import { periodName } from "../../../cells/date-names";
import { trendWords } from "../../../cells/decide/doubts";
import { type InputLabel, SHARES } from "../../../cells/decide/labels";
import { Value } from "../../../cells/labelled-block";
import type { Figures } from "../../../solver/decision/decision";
import { cashFor } from "../../../solver/decision/shared-limits";
import { trendFinder } from "../../../solver/decision/trend";
import { ownPhrase } from "../../analysis/sentences";
import { exactly, list, type Money, number, percent, plural } from "../../text/format";
import type { DecisionAnalysis } from "./analysis";

/** "Own 250: buy 220 for 7,040,000", with no full stop. */
export function actionSentence(
  { decision: { types, total } }: DecisionAnalysis,
  money: Money,
): string {
  const sum = (of: (change: number, isBought: boolean) => number): number =>
    types.reduce(
      (all, { figures }) =>
        all + of(figures.changeFromToday ?? figures.own, figures.cashToBuy !== undefined),
      0,
    );
  const hasToday = total.changeFromToday !== undefined;
  const bought = sum((change, isBought) => (isBought ? Math.max(change, 0) : 0));
  const added = sum((change, isBought) => (isBought ? 0 : Math.max(change, 0)));
  const sold = sum((change) => Math.max(-change, 0));
  const actions = [
    bought > 0 && `buy ${number(bought)} for ${money(total.cashToBuy ?? 0)}`,
    added > 0 && (hasToday || bought > 0) && `add ${number(added)}`,
    sold > 0 && `sell ${number(sold)}`,
  ].flatMap((action) => action || []);
  if (actions.length > 0)
    return `Own ${total.own === 0 ? "none" : number(total.own)}: ${list(actions)}`;
  return hasToday && total.own > 0
    ? `Own ${number(total.own)}: keep today’s fleet`
    : ownPhrase(total.own);
}

export function hiringSentence({ own, hiringPerYear }: Figures): string {
  return hiringPerYear === 0
    ? "Nothing needs hiring."
    : own === 0
      ? "Hire all that you need."
      : "Hire the rest.";
}

/** Against today's fleet if that would change, and otherwise against what is left to compare with. */
export function mainSaving({ decision: { types, total } }: DecisionAnalysis): {
  saving: number;
  against: string;
} {
  if (types.some(({ figures }) => figures.changeFromToday))
    return { saving: total.savingOnCurrent ?? 0, against: "keeping today’s fleet" };
  return total.own > 0
    ? { saving: total.savingOnHiring, against: "hiring everything" }
    : { saving: total.savingOnPeak, against: "owning enough for the peak" };
}

/** Empty unless a limit stops a vehicle that would save money. */
export function limitsSentence(analysis: DecisionAnalysis, money: Money): string {
  const {
    decision: { types, binding, total },
    problem: { cap, budget },
    demand,
  } = analysis;
  const held = types.flatMap(({ model, search }, k) =>
    search.size === search.limit && model.step(search.size) < 0 ? k : [],
  );
  if (types.length === 1) {
    if (held.length === 0) return "";
    const isCap =
      Math.min(cap, analysis.problem.types[0].costs.mostToOwn ?? Infinity) < total.own + 1;
    return `Your ${isCap ? "limit" : `budget of ${money(budget)}`} stops the fleet at ${number(total.own)}: one more would save ${money(-types[0].model.step(total.own))} a year.`;
  }
  const wanted = types.reduce((sum, { search }) => sum + search.size, 0);
  const extra = types.reduce(
    (sum, { model, search, figures }) => sum + figures.costPerYear - model.at(search.size),
    0,
  );
  const cash = types.reduce(
    (sum, { search }, k) => sum + (cashFor(analysis.problem.types[k].costs, search.size) ?? 0),
    0,
  );
  const names =
    held.length > 3 ? plural(held.length, "type") : list(held.map((k) => demand.names[k]));
  return [
    binding &&
      `Keeping to your ${binding === "cap" ? `limit of ${plural(cap, "vehicle")}` : `budget of ${money(budget)}`} adds ${money(extra)} a year. Without it you would own ${number(wanted)}${binding === "budget" ? `, for ${money(cash)} in cash` : ""}.`,
    held.length > 0 && `“Most to own” holds back ${names}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** "731 days, from 1 Jan 2011 to 31 Dec 2012" */
export function spanPhrase({
  reading: {
    periods,
    timeline: { unit, dates },
  },
}: DecisionAnalysis): string {
  if (!dates) return `${plural(periods, unit)}, without dates`;
  const [first, last] = [dates[0], dates[periods - 1]].map((date) =>
    periodName(date, unit === "hour" ? "day" : unit),
  );
  return `${plural(periods, unit)}, from ${first} to ${last}`;
}

/** Given "Growth", a trend is no longer a warning, but it is still a fact. Empty without one. */
export function trendSentence({
  problem: { types, year },
  demand: { times },
}: DecisionAnalysis): string {
  if (!times || types.every(({ costs }) => costs.growth === undefined)) return "";
  const all = times.map((_, t) => types.reduce((sum, { demand }) => sum + demand[t], 0));
  const change = trendFinder(times, year.period)(all);
  return change === undefined
    ? ""
    : `Demand is ${trendWords(change)} on the year before. Growth is applied to all the dates, not to the latest alone.`;
}

/** An input as it was typed. A share stays a percentage. */
export function asGiven({ label, cell, text }: Value): string {
  if (typeof cell !== "number") return text.slice(0, 40);
  return SHARES.has(label as InputLabel) ? percent(cell, 3) : exactly(cell);
}
