import type { JSX } from "preact";
import { difference } from "../../../solver/exact/decimal";
import { number } from "../../text/format";
import { Facts, Section } from "../../views/parts";
import type { FleetAnalysis } from "./analysis";

export function TextbookRule({
  analysis,
}: {
  readonly analysis: FleetAnalysis;
}): JSX.Element | null {
  const { model, plan, rates, availability, timeline, uncertain } = analysis;
  const margin = rates ? difference(rates.ch, rates.cv) * availability : 0;
  if (margin <= 0) return null;
  return (
    <Section title="Against the textbook rule">
      <Facts
        rows={[
          ["Break-even, m", number((plan.periods * model.cf) / margin)],
          [
            `${uncertain ? "Expected" : "Actual"} ${timeline.unit}s with hiring`,
            number(plan.hiringPeriods),
          ],
        ]}
      />
      <p class="hint">
        m is how many {timeline.unit}s a vehicle must be needed to pay its way: its whole cost of
        owning, over what each use saves on hiring. The rule says to hire in m of them, which a
        whole fleet can seldom do exactly.
      </p>
    </Section>
  );
}
