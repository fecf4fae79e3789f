import type { CallRecord } from "../../functions/runtime/call-record";
import { readSelection, type Selection } from "../setup/table/find-table";
import { contains, sameCell } from "../workbook/addresses";
import { type Cell, type CellAddress, type Workbook, WorkbookBusy } from "../workbook/workbook";
import { explainCell, type Explanation, isFleetCell } from "../explain/explain";

export type PaneState =
  | { readonly kind: "loading" }
  | { readonly kind: "unavailable"; readonly reason: WorkbookBusy["reason"] | "failed" }
  | {
      readonly kind: "start";
      readonly selection: Selection | undefined;
      readonly lastFormula?: CellAddress;
      /** Changes each time that the setup begins again. */
      readonly round: number;
    }
  | { readonly kind: "formula"; readonly explanation: Explanation };

/** Arrow keys and recalculations come in bursts. */
const SETTLE_MILLISECONDS = 120;

/**
 * Keeps the pane's state in step with the workbook. It shows the selected FLEET formula, or else the
 * last one, so that a planner can watch the answer while they change its inputs.
 */
export class Follower {
  private show: ((state: PaneState) => void) | undefined;
  private latestRead = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private state: PaneState = { kind: "loading" };
  private lastFormula: CellAddress | undefined;
  private callIndex = 0;
  /** Whether any value has changed since the state was read. */
  private isDirty = true;
  /** While a new model is being set up, the selection is its data, even a FLEET result. */
  private isSettingUp = false;
  /** The formula that was still selected when the setup began. */
  private notData: CellAddress | undefined;
  private round = 0;

  constructor(
    private readonly workbook: Workbook,
    private readonly record: CallRecord,
  ) {}

  start(show: (state: PaneState) => void): void {
    this.show = show;
    this.workbook.onChange((change) => {
      this.isDirty ||= change === "values";
      this.latestRead++;
      clearTimeout(this.timer);
      this.timer = setTimeout(() => void this.update(), SETTLE_MILLISECONDS);
    });
  }

  refresh(): Promise<void> {
    this.isDirty = true;
    return this.update();
  }

  /** The Refresh button. */
  catchUp(): Promise<void> {
    this.workbook.reconnect?.();
    return this.refresh();
  }

  chooseCall(index: number): Promise<void> {
    this.callIndex = index;
    return this.refresh();
  }

  /** Begins the setup again, from the selection. */
  startModel(): Promise<void> {
    const explained = this.state.kind === "formula" ? this.state.explanation : undefined;
    const isDemand = explained?.calls[explained.callIndex]?.name === "DEMAND";
    this.notData = isDemand ? undefined : explained?.cell;
    this.round++;
    return this.stayInSetup();
  }

  stayInSetup(): Promise<void> {
    this.isSettingUp = true;
    return this.refresh();
  }

  leaveModel(): Promise<void> {
    this.isSettingUp = false;
    this.notData = undefined;
    return this.refresh();
  }

  private async update(): Promise<void> {
    const read = ++this.latestRead;
    const isCurrent = (): boolean => read === this.latestRead;
    let state: PaneState;
    try {
      state = await this.readState(abandonedUnless(isCurrent, this.workbook));
    } catch (error) {
      const reason = error instanceof WorkbookBusy ? error.reason : "failed";
      // Typing a new rate is no reason to take the answer away.
      if (reason === "editing" && (this.state.kind === "formula" || this.state.kind === "start"))
        return;
      state = { kind: "unavailable", reason };
    }
    // A slow read must not replace a newer one.
    if (!isCurrent()) return;
    this.isDirty = false;
    if (state.kind === "formula") {
      this.lastFormula = state.explanation.cell;
      this.callIndex = state.explanation.callIndex;
    }
    if (state !== this.state) this.show?.((this.state = state));
  }

  private async readState(workbook: Workbook): Promise<PaneState> {
    const { lastFormula, state } = this;
    if (!this.isSettingUp) {
      const selected = await workbook.cell().catch((error: unknown) => {
        // A chart, such as the report's, is no reason either.
        if (lastFormula && error instanceof WorkbookBusy && error.reason === "noCell")
          return undefined;
        throw error;
      });
      const isElsewhere = !selected || !isFleetCell(selected);
      if (isElsewhere && !this.isDirty && state.kind === "formula") return state;
      const cell = isElsewhere ? await this.readLastFormula(workbook) : selected;
      if (cell) {
        const callIndex = lastFormula && sameCell(cell, lastFormula) ? this.callIndex : 0;
        return {
          kind: "formula",
          explanation: await explainCell(cell, callIndex, workbook, this.record),
        };
      }
    }
    const selected = await workbook.selection();
    const isFormula =
      selected &&
      this.notData &&
      selected.rows * selected.columns === 1 &&
      sameCell(selected, this.notData);
    const area = isFormula ? undefined : selected;
    const known = state.kind === "start" ? state.selection : undefined;
    // A click inside the table, or on a link to one of its cells, does not choose another.
    const isInside = area && known && area.rows * area.columns === 1 && contains(known.area, area);
    if (isInside && !this.isDirty) return state;
    const selection =
      area && (await readSelection(isInside && known.isExact ? known.area : area, workbook));
    return { kind: "start", selection, lastFormula: this.lastFormula, round: this.round };
  }

  /** Undefined, and forgotten, once the formula or its sheet has gone. */
  private async readLastFormula(workbook: Workbook): Promise<Cell | undefined> {
    const address = this.lastFormula;
    const cell =
      address && (await workbook.usedShape(address.sheet)) && (await workbook.cell(address));
    if (cell && isFleetCell(cell)) return cell;
    return (this.lastFormula = undefined);
  }
}

/** Stops a long read, and the solve after it, as soon as the selection has moved on. */
function abandonedUnless(isCurrent: () => boolean, workbook: Workbook): Workbook {
  const read: Workbook["read"] = async (area) => {
    const range = await workbook.read(area);
    if (!isCurrent()) throw new Error("The selection has moved on.");
    return range;
  };
  return Object.assign(Object.create(workbook) as Workbook, { read });
}
