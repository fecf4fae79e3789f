import { readSingle } from "../../../cells/arguments";
import type { NumericArgument } from "../../../cells/rules";
import { FIXEDCOST } from "../../../functions/fixed-cost";
import { money } from "../../text/format";
import { Facts } from "../../views/parts";
import type { Explainer } from "../account";

export const explainFixedCost: Explainer = (args) => {
  const single = (name: NumericArgument): number => readSingle(name, args[name]);
  const total = (FIXEDCOST.calculate(args) as number[][])[0][0];
  const depreciation = (single("price") - single("salvage")) / single("periods");
  const other = single("other");
  const interest = total - depreciation - other;
  const answer = (
    <>
      <h2>{money(total)} a period</h2>
      <p>This is the fixed cost of owning one vehicle. Use it as cf.</p>
      <Facts
        rows={[
          ["Loss of value", money(depreciation)],
          ["Interest", money(Math.abs(interest) > 1e-12 * Math.abs(total) ? interest : 0)],
          ["Other fixed costs", money(other)],
        ]}
      />
    </>
  );
  return { answer };
};
