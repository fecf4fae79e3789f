import { ownPhrase } from "../../analysis/sentences";
import { type Money, plural } from "../../text/format";
import type { FleetAnalysis } from "./analysis";

export function ownSentence({ plan, timeline, uncertain }: FleetAnalysis, money: Money): string {
  const hiring =
    plan.hiringPeriods === 0
      ? ""
      : plan.size === 0
        ? ", and hire all that you need"
        : " and hire the rest";
  return `${ownPhrase(plan.size)}${hiring}, for ${uncertain ? "an expected" : "a"} total of ${money(plan.total)} over ${plural(plan.periods, timeline.unit)}.`;
}
