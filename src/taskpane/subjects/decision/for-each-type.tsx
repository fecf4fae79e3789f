import { type ComponentChildren, Fragment, type JSX } from "preact";
import { useState } from "preact/hooks";
import { Select } from "../../views/controls";
import { byCost, type DecisionAnalysis } from "./analysis";

export interface DecisionProps {
  readonly analysis: DecisionAnalysis;
}

export interface TypeProps extends DecisionProps {
  readonly k: number;
}

/** Shows one type at a time, starting with the one that costs most. */
export function ForEachType({
  analysis,
  children,
}: DecisionProps & { readonly children: (k: number) => ComponentChildren }): JSX.Element {
  const {
    demand: { names },
    decision,
  } = analysis;
  const [chosen, choose] = useState<string>();
  const order = byCost(analysis);
  const k = order.find((one) => names[one] === chosen) ?? order[0];
  return (
    <>
      {names.length > 1 && (
        <section class="section chooser">
          <Select
            label="Type"
            value={k}
            options={order.map((one) => [one, names[one]])}
            onChange={(one) => choose(names[one])}
          />
        </section>
      )}
      {/* A different answer starts the slider and the log afresh. */}
      <Fragment
        key={`${k} ${decision.types[k].figures.costPerYear} ${decision.types[k].search.limit}`}
      >
        {children(k)}
      </Fragment>
    </>
  );
}
