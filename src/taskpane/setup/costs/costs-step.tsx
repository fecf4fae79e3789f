import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Mark } from "../../../cells/number-text";
import { PER_YEAR } from "../../../solver/decision/costs";
import { money } from "../../text/format";
import { one } from "../../text/inputs";
import { Select, Tick } from "../../views/controls";
import { Message, TaskStatus, useTask } from "../../views/parts";
import { type Entries, needsYear } from "../data/choices";
import type { ChosenData } from "../data/data-step";
import { readTyped } from "../typed-numbers";
import { CostBoxes, Fold, MoreBoxes } from "./cost-boxes";
import {
  ALL_LABELS,
  checkInputs,
  type CostForm,
  FURTHER,
  inputsFor,
  isFilled,
  needsWorkingTime,
  PAYS_RUNNING,
  type Typed,
  USUAL,
  WORKING_TIME,
} from "./form";

interface CostsStepProps {
  readonly data: ChosenData;
  readonly form: CostForm;
  readonly onForm: (form: CostForm) => void;
  readonly mark: Mark;
  readonly isEditing: boolean;
  readonly onBack: () => void;
  readonly onDone: (inputs: Entries) => Promise<void>;
}

export function CostsStep({
  data,
  form,
  onForm,
  mark,
  isEditing,
  onBack,
  onDone,
}: CostsStepProps): JSX.Element {
  const { choices, demand } = data;
  const { names } = demand;
  const { shared, own } = form;
  const hasTypes = names.length > 1;
  const inputs = useMemo(() => inputsFor(form, data, mark), [form, data, mark]);
  const checked = useMemo(() => checkInputs(inputs, demand), [inputs]);
  const [isSubmitted, setSubmitted] = useState(false);
  const [type, setType] = useState(names[0]);
  const element = useRef<HTMLFormElement>(null);
  const task = useTask(async () => {
    setSubmitted(true);
    if (!checked.problem) return onDone(inputs);
    setType(checked.problem.type ?? type);
    setTimeout(() => element.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus());
  });
  const problem = isSubmitted ? checked.problem : undefined;

  const { period } = choices;
  const year = {
    period,
    periods: (needsYear(choices) && readTyped(choices.perYear, mark)) || PER_YEAR[period],
  };
  const times = WORKING_TIME.filter(
    (label) => isFilled(shared, label) || needsWorkingTime(label, form, year),
  );
  const first = [...USUAL, ...times];
  const costs = ALL_LABELS.filter(
    (label) => label !== PAYS_RUNNING && !WORKING_TIME.some((one) => one === label),
  );
  const folded = costs.filter(
    (label) => !USUAL.includes(label) && !(hasTypes && label === "Owned today"),
  );
  const common = {
    typed: shared,
    onTyped: (typed: Typed) => onForm({ ...form, shared: typed }),
    problem: problem?.type ? undefined : problem,
  };
  const givenFor = (name: string): number =>
    ALL_LABELS.filter((label) => isFilled(own.get(name), label)).length;
  const hasBox =
    problem?.label &&
    (problem.type ? problem.type === type : [...first, ...folded].includes(problem.label));

  const summary = (k: number): JSX.Element | undefined => {
    const rates = checked.reading?.problem.types[k].rates;
    return (
      rates && (
        <p class="hint">
          That makes {money(rates.cf)} {one(period)} to own, and {money(rates.cv)} more to use.
        </p>
      )
    );
  };

  return (
    <form
      ref={element}
      onSubmit={(event) => {
        event.preventDefault();
        task.start();
      }}
    >
      <p class="hint lead">
        For one vehicle{hasTypes && " of any type"}. Leave blank what does not apply.
      </p>
      <CostBoxes labels={first} {...common} />
      {!hasTypes && summary(0)}
      <Fold
        title="Today’s fleet, leases, longer hires, limits"
        filled={
          folded.filter((label) => isFilled(shared, label)).length +
          Number(shared[PAYS_RUNNING] === "no")
        }
        hasProblem={folded.some((label) => label === common.problem?.label)}
      >
        <MoreBoxes
          labels={FURTHER.filter((label) => folded.includes(label))}
          rest={folded}
          {...common}
        />
        <Tick
          isOn={shared[PAYS_RUNNING] !== "no"}
          onChange={(isOn) => common.onTyped({ ...shared, [PAYS_RUNNING]: isOn ? "" : "no" })}
        >
          Hired vehicles have the running costs too
        </Tick>
        <p class="hint">
          Downtime is the share of your vehicles off the road. The budget is cash for those beyond
          today’s.
          {hasTypes && " Today’s fleet is given for each type, below."}
        </p>
      </Fold>
      {hasTypes && (
        <Fold
          title="What differs by type"
          filled={names.reduce((sum, name) => sum + givenFor(name), 0)}
          hasProblem={problem?.type !== undefined}
        >
          <Select
            label="Type"
            value={type}
            options={names.map((name) => [
              name,
              givenFor(name) > 0 ? `${name} (${givenFor(name)} given)` : name,
            ])}
            onChange={setType}
          />
          <p class="hint lead">
            A blank box takes the shared figure, shown in grey. Enter 0 for a cost that this type
            lacks.
          </p>
          <MoreBoxes
            labels={["Owned today", ...USUAL]}
            rest={costs.filter((label) => label !== "Budget")}
            typed={own.get(type) ?? {}}
            onTyped={(typed) => onForm({ ...form, own: new Map(own).set(type, typed) })}
            inherited={shared}
            problem={problem?.type === type ? problem : undefined}
          />
          {summary(names.indexOf(type))}
        </Fold>
      )}
      {problem && !hasBox && (
        <div role="alert">
          <Message tone="error">{problem.message}</Message>
        </div>
      )}
      <div class="actions">
        <button type="submit" class="primary" aria-disabled={task.busy}>
          {isEditing ? "Update the model" : "Find the best fleet"}
        </button>
        <button type="button" onClick={onBack}>
          Back
        </button>
        <TaskStatus task={task} />
      </div>
      <p class="hint">
        {isEditing
          ? "Changes the model’s blue cells. If the changes do not fit there, you get a new sheet."
          : "Adds a sheet with these inputs and live formulas."}
      </p>
    </form>
  );
}
