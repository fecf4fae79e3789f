import type { ComponentChildren, JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { iterationsTable } from "../../functions/iterations";
import type { Iteration } from "../../solver/search/search-log";
import { costName, type SizeAnalysis } from "../analysis/analysis";
import { CostCurve } from "../charts/cost-curve";
import { Legend } from "../charts/frame";
import { fixed, money, number, plural } from "../text/format";
import { copyTable } from "./copy-table";
import { Action, Facts, Section, TableView } from "./parts";
import { Proof } from "./proof";

interface SearchViewProps {
  readonly analysis: SizeAnalysis;
  /** Whether FLEET.ITERATIONS gives this same search. */
  readonly hasFunction?: boolean;
  readonly children?: ComponentChildren;
}

export function SearchView({ analysis, hasFunction, children }: SearchViewProps): JSX.Element {
  return (
    <>
      <Steps analysis={analysis} hasFunction={hasFunction} />
      <Ending analysis={analysis} />
      <Proof analysis={analysis} />
      {children}
    </>
  );
}

function Steps({ analysis, hasFunction }: SearchViewProps): JSX.Element {
  const { log, searchBound } = analysis;
  const { iterations } = log;
  const [stepIndex, onStep] = useState(0);
  const [isCopied, setCopied] = useState(false);
  const list = useRef<HTMLDivElement>(null);
  const step = iterations[stepIndex] as Iteration | undefined;
  const copy = async (): Promise<void> => {
    await copyTable(iterationsTable(iterations), (list.current as Element).ownerDocument);
    setCopied(true);
  };
  const stepButton = (label: string, index: number): JSX.Element => (
    <button
      type="button"
      aria-disabled={!iterations[index]}
      onClick={() => iterations[index] && onStep(index)}
    >
      {label}
    </button>
  );

  return (
    <Section title="Golden section search">
      {step ? (
        <>
          <p>
            Each step prices two sizes and drops the end beyond the dearer one. On equal costs it
            keeps the right.
          </p>
          <CostCurve
            analysis={analysis}
            from={step.lower}
            to={step.upper}
            height={120}
            step={step}
          />
          <Legend
            items={[
              ["test-point", "Test points"],
              ["kept", "Kept"],
            ]}
          />
          <div class="stepper">
            {stepButton("Back", stepIndex - 1)}
            <output>
              Step {stepIndex + 1} of {iterations.length}
            </output>
            {stepButton("Next", stepIndex + 1)}
          </div>
          <p class="hint">Above each bar, the interval. Below it, each size priced and its cost.</p>
          <div ref={list} class="log" role="radiogroup" aria-label="Iterations">
            {iterations.map((iteration, index) => (
              <label key={index} class={index === stepIndex ? "step selected" : "step"}>
                <input
                  type="radio"
                  name="step"
                  checked={index === stepIndex}
                  onClick={() => onStep(index)}
                />
                <Step iteration={iteration} index={index} scale={searchBound} />
              </label>
            ))}
          </div>
          <div class="actions">
            <Action run={copy}>Copy as a table</Action>
            <span class="hint" role="status">
              {isCopied && "Copied"}
            </span>
          </div>
          <p class="hint">
            {hasFunction
              ? "FLEET.ITERATIONS puts this log in cells, and keeps it up to date."
              : "FLEET.ITERATIONS gives such a log in cells, for the basic model only."}
          </p>
        </>
      ) : (
        <p>With at most {plural(searchBound, "vehicle")} to consider, no steps were needed.</p>
      )}
    </Section>
  );
}

function Ending({ analysis }: SearchViewProps): JSX.Element {
  const { iterations, candidates, tieStep, evaluations } = analysis.log;
  // Neighbouring sizes may differ only in their cents.
  const cost =
    candidates.every((one) => Number.isInteger(one.cost)) || candidates[0].cost >= 1e13
      ? money
      : fixed;
  return (
    <>
      <Section title="Final candidates">
        <p class="hint">
          Once the interval is shorter than one vehicle, the best whole fleet is among these.
        </p>
        <TableView
          label="Final candidates"
          rows={[
            ["Own", costName(analysis)],
            ...candidates.map((one) => [
              number(one.fleetSize) + (one.fleetSize === tieStep.from ? " (best)" : ""),
              cost(one.cost),
            ]),
          ]}
        />
        <h3>Tie step</h3>
        <p class="hint">Where several fleets cost the same, this walks back to the smallest.</p>
        <p>
          {tieStep.to < tieStep.from
            ? `A fleet of ${number(tieStep.to)} costs no more than ${number(tieStep.from)}, so the smaller is the answer.`
            : `No smaller fleet costs as little, so ${number(tieStep.to)} stands.`}
        </p>
      </Section>
      <Section title="Effort">
        <Facts
          rows={[
            ["Sizes priced", number(evaluations)],
            ["The paper’s bound, N + 4", number(iterations.length + 4)],
            ["Trying every size", number(analysis.searchBound + 1)],
            ["Tie step comparisons", number(tieStep.comparisons)],
          ]}
        />
        <p class="hint">
          N is the number of steps. Each prices one new size, the first prices two, and there are
          three candidates at the end.
        </p>
      </Section>
    </>
  );
}

/** `scale` is the first interval's length, against which every bar is drawn. */
function Step({
  iteration,
  index,
  scale,
}: {
  readonly iteration: Iteration;
  readonly index: number;
  readonly scale: number;
}): JSX.Element {
  const { lower, upper, leftPoint, rightPoint, leftCost, rightCost, kept } = iteration;
  const span = (from: number, to: number): { left: string; width: string } => ({
    left: `min(${(100 * from) / scale}%, 100% - 2px)`,
    width: `${(100 * (to - from)) / scale}%`,
  });
  // Late steps differ only in their cents.
  const cost =
    leftCost >= 100_000 && leftCost !== rightCost && Math.abs(leftCost - rightCost) < 1
      ? fixed
      : money;
  return (
    <>
      <span class="step-line">
        <span>
          <strong>{index + 1}.</strong> {fixed(lower)} to {fixed(upper)}
        </span>
        <span>kept {kept}</span>
      </span>
      <span class="bar">
        <span class="bar-interval" style={span(lower, upper)} />
        <span
          class="bar-kept"
          style={kept === "left" ? span(lower, rightPoint) : span(leftPoint, upper)}
        />
      </span>
      <span class="step-line points">
        <span class={kept === "left" ? "winner" : undefined}>
          {fixed(leftPoint)}: {cost(leftCost)}
        </span>
        <span class={kept === "right" ? "winner" : undefined}>
          {fixed(rightPoint)}: {cost(rightCost)}
        </span>
      </span>
    </>
  );
}
