import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { SizeAnalysis } from "../analysis/analysis";
import { number, signed } from "../text/format";
import { Facts, Message, Section } from "./parts";

export function Proof({ analysis }: { readonly analysis: SizeAnalysis }): JSX.Element {
  const { model, plan, certificate, limitBinds } = analysis;
  const { size } = plan;
  const [left, right] = useMemo(
    () => [model.slope(size, "left"), model.slope(size, "right")],
    [model, size],
  );
  const isBetweenSizes = !limitBinds && !model.isDearer && (right < 0 || (size > 0 && left > 0));
  return (
    <Section title="Why it is optimal">
      {certificate.holds ? (
        <p>
          {size > 0 ? "One vehicle fewer costs more, and one more " : "One vehicle "}
          {limitBinds
            ? "is not allowed"
            : certificate.oneMore < 0
              ? "saves under a billionth"
              : "saves nothing"}
          . The cost curve has no second dip, so no other size can do better.
        </p>
      ) : (
        <Message tone="error">This answer failed its independent check. Do not rely on it.</Message>
      )}
      <Facts
        rows={[
          certificate.oneFewer !== undefined && [
            `One fewer (${number(size - 1)})`,
            signed(certificate.oneFewer),
          ],
          [`One more (${number(size + 1)})`, signed(certificate.oneMore)],
          size > 0 && [`Slope just below ${number(size)}`, signed(left)],
          [`Slope just above ${number(size)}`, signed(right)],
        ]}
      />
      {isBetweenSizes && (
        <p class="hint">
          The curve’s lowest point lies between two whole sizes, and this is the cheaper one.
        </p>
      )}
    </Section>
  );
}
