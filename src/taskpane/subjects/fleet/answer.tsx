import type { JSX } from "preact";
import { difference } from "../../../solver/exact/decimal";
import type { Plan } from "../../../solver/extended/plan";
import { lessOrMore, limitSentence, ownPhrase, trySize } from "../../analysis/sentences";
import { type Money, moneyLike, money as rate, number, plural } from "../../text/format";
import { one } from "../../text/inputs";
import type { FleetAnalysis } from "./analysis";

/** The answer in a sentence, and whatever qualifies it. `asked` is the formula's own `p`. */
export function Answer({
  analysis,
  asked,
}: {
  readonly analysis: FleetAnalysis;
  readonly asked?: number;
}): JSX.Element {
  const { model, plan, uncertain, limitBinds, timeline } = analysis;
  const { size } = plan;
  const money = moneyLike(plan.total);
  const tried = asked === undefined ? undefined : trySize(analysis, asked, money);
  const comparisons = [
    size > 0 && `${lessOrMore(plan.savingOnHiring, money)} hiring everything`,
    size !== model.peakFleet &&
      `${lessOrMore(plan.savingOnPeak, money)} owning ${number(model.peakFleet)} for the peak`,
  ].filter(Boolean);
  const remarks = [
    againstToday(plan, money),
    limitSentence(analysis, money),
    plan.largestTie > size && tie(size, plan.largestTie),
    size === 0 && !limitBinds && whyNone(analysis),
  ].filter(Boolean);

  return (
    <>
      <h2>{ownPhrase(size)}</h2>
      <p>
        {hiring(plan)} The {uncertain && "expected "}total over{" "}
        {plural(plan.periods, timeline.unit)} is <strong>{money(plan.total)}</strong>
        {comparisons.length > 0 && `: ${comparisons.join(", and ")}`}.
      </p>
      {tried && (
        <p class="remark">
          This cell is about owning <strong>{number(tried.size)}</strong>, for a total of{" "}
          <strong>{money(tried.cost)}</strong>. {tried.verdict}
        </p>
      )}
      {remarks.length > 0 && <p class="remark">{remarks.join(" ")}</p>}
    </>
  );
}

function hiring({ size, hiringPeriods }: Plan): string {
  if (hiringPeriods === 0) return "Nothing needs hiring.";
  return size === 0 ? "Hire all that you need." : "Hire the rest.";
}

function againstToday({ size, current }: Plan, money: Money): string {
  if (!current) return "";
  const today = `You own ${number(current.size)} today.`;
  if (current.size === size) return `${today} Keep them.`;
  const change = `${current.size > size ? "Selling" : "Buying"} ${number(Math.abs(current.size - size))}`;
  if (current.saving === 0) return `${today} ${change} changes nothing.`;
  return `${today} ${change} ${current.saving > 0 ? "saves" : "costs"} ${money(Math.abs(current.saving))}.`;
}

function tie(size: number, largest: number): string {
  const others =
    largest === Infinity
      ? "Any larger fleet costs"
      : largest === size + 1
        ? `A fleet of ${number(largest)} costs`
        : `Fleets up to ${number(largest)} cost`;
  return `${others} exactly the same. The answer is the smallest.`;
}

function whyNone({ rates, model, timeline }: FleetAnalysis): string {
  if (model.peakFleet === 0) return `There is no demand in any ${timeline.unit}.`;
  if (rates && difference(rates.cf + rates.cv, rates.ch) >= 0) {
    return `Owning never pays: a vehicle in use costs ${rate(rates.cf + rates.cv)} ${one(timeline.unit)}, and hiring one costs ${rate(rates.ch)}.`;
  }
  return "Owning does not pay: even the first vehicle would work too seldom to earn its fixed cost.";
}
