import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Mark } from "../../../cells/number-text";
import { fixed, number } from "../../text/format";
import { one } from "../../text/inputs";
import { NumberBox, Select, Tick } from "../../views/controls";
import { Message, TaskStatus, useTask } from "../../views/parts";
import {
  type CostStyle,
  type Field,
  fieldsFor,
  OPTIONAL_FIELDS,
  ratesOf,
  type Typed,
  type Unit,
} from "../costs";
import { fieldName, UNIT_CHOICES } from "../labels";
import { checkModel, type Data, type Model } from "../model";

export interface CostForm {
  readonly style: CostStyle;
  /** For each type. What they share is typed with the first. */
  readonly typed: readonly Typed[];
}

export const EMPTY_COSTS: CostForm = {
  style: {
    owning: "buy",
    running: "mile",
    hiredRun: true,
    leaseUnit: "month",
    runningUnit: "day",
    hireUnit: "day",
  },
  typed: [],
};

interface CostsStepProps {
  readonly data: Data;
  readonly form: CostForm;
  readonly onForm: (form: CostForm) => void;
  readonly mark: Mark;
  readonly onBack: () => void;
  readonly onDone: (model: Model) => Promise<void>;
}

const OWNING = [
  ["buy", "I buy the vehicles"],
  ["lease", "I lease them"],
  ["rates", "I have the three rates"],
] as const;
const RUNNING = [
  ["mile", "By the mile"],
  ["km", "By the kilometre"],
  ["period", "By time"],
] as const;
const UNITS = (["hour", "day", "week", "month", "year"] as Unit[]).map(
  (unit) => [unit, `per ${unit}`] as const,
);

export function CostsStep({
  data,
  form,
  onForm,
  mark,
  onBack,
  onDone,
}: CostsStepProps): JSX.Element {
  const { style, typed } = form;
  const { types } = data.demand;
  const { period } = data.year;
  const [isSubmitted, setSubmitted] = useState(false);
  const element = useRef<HTMLFormElement>(null);
  const { model, problems, conflict } = checkModel(data, style, typed, mark);
  const isSound = (k: number): boolean => Object.keys(problems[k]).length === 0;
  const groups = fieldsFor(style, model.hasTypes);
  const task = useTask(async () => {
    setSubmitted(true);
    if (!conflict && types.every((_, k) => isSound(k))) return onDone(model);
    setTimeout(() => element.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus());
  });
  const restyle = (part: Partial<CostStyle>): void =>
    onForm({ ...form, style: { ...style, ...part } });

  const box = (field: Field, k = 0): JSX.Element => {
    const label = fieldName(field, style, period);
    const choice = UNIT_CHOICES[field];
    const text = typed[k]?.[field] ?? "";
    const inherited = k > 0 && field !== "current" ? typed[0]?.[field] : undefined;
    const enter = (next: string): void =>
      onForm({
        ...form,
        typed: types.map((_, i) => (i === k ? { ...typed[i], [field]: next } : (typed[i] ?? {}))),
      });
    return (
      <NumberBox
        key={field}
        label={choice && k > 0 ? `${label}, per ${style[choice]}` : label}
        value={text}
        placeholder={inherited || (OPTIONAL_FIELDS.has(field) ? "Optional" : undefined)}
        problem={isSubmitted && (k === 0 || !problems[0][field]) ? problems[k][field] : undefined}
        onInput={enter}
      >
        {choice && k === 0 && (
          <Select
            isLabelHidden
            label={`Unit of ${label.toLowerCase()}`}
            value={style[choice]}
            options={UNITS}
            onChange={(unit) => restyle({ [choice]: unit })}
          />
        )}
      </NumberBox>
    );
  };
  const boxes = (fields: readonly Field[], k = 0): JSX.Element => (
    <div class="pairs">{fields.map((field) => box(field, k))}</div>
  );
  const summary = (k: number): JSX.Element | false => {
    const { owning, running } = ratesOf(model.costs[k], style, data.year);
    const shown = (rate: number): string => (rate < 1 ? number(rate) : fixed(rate));
    return (
      style.owning !== "rates" &&
      isSound(k) && (
        <p class="hint">
          That makes {shown(owning)} {one(period)} to own, and {shown(running)} more to use.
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
      <fieldset>
        <legend>{model.hasTypes ? types[0].name : "One vehicle"}</legend>
        <Select
          label="Owning"
          value={style.owning}
          options={OWNING}
          onChange={(owning) => restyle({ owning })}
        />
        {boxes(groups.owning)}
        {style.owning !== "rates" && (
          <>
            <Select
              label="Running"
              value={style.running}
              options={RUNNING}
              onChange={(running) => restyle({ running })}
            />
            {boxes(groups.running)}
            {boxes(groups.hiring)}
            <Tick isOn={style.hiredRun} onChange={(hiredRun) => restyle({ hiredRun })}>
              Hired vehicles have the running cost too
            </Tick>
          </>
        )}
        {model.hasTypes && boxes(["current"])}
        {summary(0)}
      </fieldset>
      {types.slice(1).map(({ name }, i) => (
        <fieldset key={name}>
          <legend>{name}</legend>
          <p class="hint">A cost left blank is as for {types[0].name}.</p>
          {boxes([...groups.owning, ...groups.running, ...groups.hiring, "current"], i + 1)}
          {summary(i + 1)}
        </fieldset>
      ))}
      <fieldset>
        <legend>The whole fleet</legend>
        {boxes(groups.optional.filter((field) => !model.hasTypes || field !== "current"))}
      </fieldset>
      {conflict && <Message tone="error">{conflict}</Message>}
      <div class="actions">
        <button type="submit" class="primary" aria-disabled={task.busy}>
          Find the best fleet
        </button>
        <button type="button" onClick={onBack}>
          Back
        </button>
        <TaskStatus task={task} />
      </div>
      <p class="hint">Writes these inputs and live formulas to a new sheet.</p>
    </form>
  );
}
