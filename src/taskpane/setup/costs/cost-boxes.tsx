import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { type InputLabel, SHARES } from "../../../cells/decide/labels";
import { NumberBox, Select } from "../../views/controls";
import { type CostProblem, isFilled, type Typed } from "./form";

interface BoxesProps {
  readonly labels: readonly InputLabel[];
  readonly typed: Typed;
  readonly onTyped: (typed: Typed) => void;
  /** What applies where a box is left blank. */
  readonly inherited?: Typed;
  readonly problem?: CostProblem;
}

export function CostBoxes({ labels, typed, onTyped, inherited, problem }: BoxesProps): JSX.Element {
  return (
    <div class="pairs">
      {labels.map((label) => (
        <NumberBox
          key={label}
          label={SHARES.has(label) ? `${label}, %` : label}
          value={typed[label] ?? ""}
          placeholder={
            label === "Most to own" || label === "Owned today" ? undefined : inherited?.[label]
          }
          problem={problem?.label === label ? problem.message : undefined}
          onInput={(text) => onTyped({ ...typed, [label]: text })}
        />
      ))}
    </div>
  );
}

/** `labels`, any others that have been typed, and a list from which to add one of `rest`. */
export function MoreBoxes({
  labels,
  rest,
  ...props
}: BoxesProps & { readonly rest: readonly InputLabel[] }): JSX.Element {
  const { typed, onTyped, inherited } = props;
  const others = rest.filter((label) => !labels.includes(label));
  const added = others.filter((label) => label in typed || isFilled(inherited, label));
  return (
    <>
      <CostBoxes {...props} labels={[...labels, ...added]} />
      <Select
        label="Add another cost"
        value={undefined}
        options={[
          [undefined, "By the km, hour, week…"],
          ...others
            .filter((label) => !added.includes(label))
            .map((label) => [label, label] as const),
        ]}
        onChange={(label) => label && onTyped({ ...typed, [label]: "" })}
      />
    </>
  );
}

interface FoldProps {
  readonly title: string;
  /** How much is filled in inside, which counts even while it is folded. */
  readonly filled: number;
  readonly hasProblem: boolean;
  readonly children: ComponentChildren;
}

export function Fold({ title, filled, hasProblem, children }: FoldProps): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  useLayoutEffect(() => void (hasProblem && setOpen(true)), [hasProblem]);
  return (
    <details class="more" open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {title}
        {filled > 0 && <span class="filled">{filled} given</span>}
      </summary>
      {children}
    </details>
  );
}
