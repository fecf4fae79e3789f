import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Mark } from "../../cells/number-text";
import { insertExamples } from "../sheets/examples";
import { plural } from "../text/format";
import { Action, Message } from "../views/parts";
import { areaName, cellName, overlap } from "../workbook/addresses";
import type { Area, CellAddress, Workbook } from "../workbook/workbook";
import { type CostForm, CostsStep } from "./costs/costs-step";
import { DataStep } from "./data/data-step";
import type { Selection } from "./table/find-table";
import type { Data } from "./model";
import { modelSheet } from "./model/model-sheet";
import { type DataChoice, propose } from "./proposal";
import { toTable } from "./table/table";

/** What the setup asks of the pane around it. */
export interface SetupShell {
  /** Keeps the setup on show, whatever is selected. */
  stayInSetup(): Promise<void>;
  leaveModel(): Promise<void>;
}

interface SetupViewProps {
  readonly selection: Selection | undefined;
  readonly lastFormula: CellAddress | undefined;
  readonly workbook: Workbook;
  readonly shell: SetupShell;
  /** Kept by the caller, so that the next model starts from these costs. */
  readonly form: CostForm;
  readonly onForm: (form: CostForm) => void;
}

/** From a planner's own table and costs to a sheet with the answer, in two steps. */
export function SetupView({
  selection,
  lastFormula,
  workbook,
  shell,
  form,
  onForm,
}: SetupViewProps): JSX.Element {
  const mark = useDecimalMark(workbook);
  const [chosen, setChosen] = useState<{ data: Data; area: Area }>();
  const table = useMemo(() => selection && toTable(selection), [selection]);
  const proposal = useMemo(() => table && propose(table), [table]);
  // Corrections last while the same table is selected, even as its cells are mended.
  const key =
    table &&
    [areaName({ ...table.area, rows: 1 }), ...table.columns.map(({ name }) => name)].join();
  const [corrected, setCorrected] = useState<{ key?: string; part: Partial<DataChoice> }>({
    part: {},
  });
  const part = corrected.key === key ? corrected.part : undefined;
  const choice = useMemo(() => proposal && { ...proposal, ...part }, [proposal, part]);
  // The planner may look elsewhere for their costs. But if their table has changed shape, it is read again.
  const isReshaped =
    chosen &&
    table &&
    overlap(chosen.area, table.area) &&
    areaName(chosen.area) !== areaName(table.area);
  useEffect(() => void (isReshaped && setChosen(undefined)), [isReshaped]);
  const top = useRef<HTMLElement>(null);
  useLayoutEffect(() => void top.current?.ownerDocument.defaultView?.scrollTo(0, 0), [chosen]);

  if (chosen) {
    const { data, area } = chosen;
    return (
      <section ref={top} class="plain">
        <h2>2. Your costs</h2>
        <p class="hint">
          For {plural(data.demand.types[0].values.length, data.year.period)} from {areaName(area)}.
        </p>
        <CostsStep
          data={data}
          form={form}
          onForm={onForm}
          mark={mark}
          onBack={() => setChosen(undefined)}
          onDone={async (model) => {
            await workbook.addSheet(modelSheet(model, workbook.hasSpillReferences));
            await shell.leaveModel();
          }}
        />
      </section>
    );
  }
  return (
    <>
      <section ref={top} class="plain">
        <h2>{table ? "1. Your data" : "Own or hire?"}</h2>
        {table && choice ? (
          <DataStep
            table={table}
            choice={choice}
            change={(next) => setCorrected({ key, part: { ...part, ...next } })}
            mark={mark}
            visit={(cell) => workbook.select(cell)}
            onDone={(next) => {
              setChosen({ data: next, area: table.area });
              void shell.stayInSetup();
            }}
          />
        ) : (
          <>
            <p>Find the cheapest number of vehicles to own, from your own data and costs.</p>
            <Message tone="info">
              Select a cell in your table: the vehicles needed in each period, or a log of bookings.
            </Message>
          </>
        )}
      </section>
      <section class="plain">
        <div class="actions">
          <Action run={() => insertExamples(workbook).then(() => shell.leaveModel())}>
            Insert example
          </Action>
          {lastFormula && (
            <Action run={() => workbook.select(lastFormula).then(() => shell.leaveModel())}>
              Back to {cellName(lastFormula)}
            </Action>
          )}
        </div>
        <p class="hint">
          {table && "For another table, select a cell in it. "}The example adds sheets of made-up
          demand to try.
        </p>
      </section>
    </>
  );
}

/** The spreadsheet's own, or else the browser's. */
function useDecimalMark(workbook: Workbook): Mark {
  const [mark, setMark] = useState((0.5).toLocaleString()[1]);
  useEffect(() => void workbook.decimalMark?.().then(setMark, () => undefined), [workbook]);
  return mark === "," ? "," : ".";
}
