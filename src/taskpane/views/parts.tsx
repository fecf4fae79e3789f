// Small pieces that several views share.
import { type ComponentChildren, createContext, type JSX } from "preact";
import { useContext, useState } from "preact/hooks";
import type { ArgumentName } from "../../cells/inputs";
import type { Place } from "../../cells/problem";
import type { Sources } from "../formula/resolve";
import { areaName, cellArea, offset } from "../workbook/addresses";
import type { CellAddress } from "../workbook/workbook";

interface Parent {
  readonly children: ComponentChildren;
}

export function Section({ title, children }: Parent & { readonly title: string }): JSX.Element {
  return (
    <section class="section">
      <h2>{title}</h2>
      {children}
    </section>
  );
}

export function Message({
  tone,
  children,
}: Parent & { readonly tone: "info" | "warning" | "error" }): JSX.Element {
  return (
    <div class={`message ${tone}`}>
      <span class="message-icon" role="img" aria-label={tone}>
        {tone === "info" ? "i" : "!"}
      </span>
      <div>{children}</div>
    </div>
  );
}

export function Facts({
  rows,
}: {
  readonly rows: readonly (readonly [string, string] | false)[];
}): JSX.Element {
  return (
    <dl class="facts">
      {rows.map(
        (row, i) =>
          row && (
            <div key={i}>
              <dt>{row[0]}</dt>
              <dd>{row[1]}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

/** A table whose rows are headed by their first cell. */
export function TableView({
  label,
  rows: [headings, ...rows],
}: {
  readonly label: string;
  readonly rows: readonly (readonly string[])[];
}): JSX.Element {
  return (
    <table aria-label={label}>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([first, ...rest], row) => (
          <tr key={row}>
            <th scope="row">{first}</th>
            {rest.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface ActionProps extends Parent {
  readonly run: () => Promise<unknown>;
  readonly look?: "primary" | "link";
}

/** A button for something that the workbook may be slow to do, or refuse. */
export function Action({ run, look, children }: ActionProps): JSX.Element {
  const task = useTask(run);
  return (
    <>
      <button type="button" class={look} aria-disabled={task.busy} onClick={task.start}>
        {children}
      </button>
      <TaskStatus task={task} />
    </>
  );
}

interface Task {
  readonly busy: boolean;
  readonly stalled: boolean;
  readonly failure: string;
  readonly start: () => void;
}

/** Clicking the pane does not end a cell edit, and Excel gives no sign that it is waiting. */
const STALLED_MILLISECONDS = 1000;

export function useTask(run: () => Promise<unknown>): Task {
  const [phase, setPhase] = useState<"idle" | "busy" | "stalled">("idle");
  const [failure, setFailure] = useState("");
  const start = (): void => {
    if (phase !== "idle") return;
    setPhase("busy");
    setFailure("");
    const timer = setTimeout(() => setPhase("stalled"), STALLED_MILLISECONDS);
    Promise.resolve()
      .then(run)
      .catch((error: unknown) => setFailure(error instanceof Error ? error.message : String(error)))
      .finally(() => {
        clearTimeout(timer);
        setPhase("idle");
      });
  };
  return { busy: phase !== "idle", stalled: phase === "stalled", failure, start };
}

export function TaskStatus({ task }: { readonly task: Task }): JSX.Element | null {
  if (task.stalled) {
    return (
      <span class="waiting" role="status">
        Waiting for the workbook. If you are editing a cell, press Enter or Esc.
      </span>
    );
  }
  if (!task.failure) return null;
  return (
    <span class="failure" role="alert">
      That did not work. {task.failure}
    </span>
  );
}

/** Where the explained formula's arguments are, and how to go to one of their cells. */
export const Places = createContext<{
  sources: Sources;
  /** The sheet whose cells need no sheet name. */
  home?: string;
  visit: (cell: CellAddress) => Promise<void>;
}>({
  sources: {},
  visit: () => Promise.resolve(),
});

interface LinkText {
  readonly prefix?: string;
  readonly suffix?: string;
}

export function CellLink({
  cell,
  prefix,
  suffix,
}: LinkText & { readonly cell: CellAddress }): JSX.Element {
  const { visit, home = cell.sheet } = useContext(Places);
  return (
    <>
      <Action look="link" run={() => visit(cell)}>
        {prefix}
        {areaName(cellArea(cell), home)}
      </Action>
      {suffix}
    </>
  );
}

/** A link that selects the cell, if the argument is a reference. */
export function PlaceLink({
  place,
  ...text
}: LinkText & { readonly place: Place | undefined }): JSX.Element | null {
  const { sources } = useContext(Places);
  const area = place && sources[place.argument as ArgumentName];
  return area ? (
    <CellLink cell={offset(area, place.position ?? { row: 0, column: 0 })} {...text} />
  ) : null;
}
