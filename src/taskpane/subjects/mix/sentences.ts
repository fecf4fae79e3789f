import type { MixAnalysis } from "./analysis";
import { ownPhrase } from "../../analysis/sentences";
import { list, type Money, number, plural } from "../../text/format";

export function mixSentence({ types, size, total, reading }: MixAnalysis, money: Money): string {
  const owned = types.filter((type) => type.size > 0);
  const each =
    owned.length > 0 && owned.length <= 4
      ? ` (${list(owned.map((type) => `${number(type.size)} × ${type.name}`))})`
      : "";
  const hires = types.some((type) => type.size < type.model.peakFleet) ? " and hire the rest" : "";
  return `${ownPhrase(size)}${each}${hires}, for a total of ${money(total)} over ${plural(reading.periods, reading.timeline.unit)}.`;
}

export function mixLimitSentence({ types, size }: MixAnalysis, money: Money): string {
  const unlimited = types.reduce((sum, type) => sum + type.sizeWithoutLimit, 0);
  if (unlimited === size) return "The limit costs nothing: every type has its cheapest fleet.";
  const extra = types.reduce((sum, type) => sum + type.extra, 0);
  return `The limit costs ${money(extra)}. Without it you would own ${number(unlimited)}.`;
}
