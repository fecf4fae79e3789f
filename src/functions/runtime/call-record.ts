import type { DemandMemo } from "../../cells/demand/memo";
import type { Arguments } from "../../cells/inputs";
import type { Range } from "../../cells/range";
import type { FunctionName } from "../index";

export interface RecordedCall {
  readonly name: FunctionName;
  /** Undefined for a call too large to keep. */
  readonly args: Arguments | undefined;
  /** The message, if the call failed as a whole. */
  readonly error: string | undefined;
}

interface Entry extends RecordedCall {
  readonly bytes: number;
  readonly demand: SharedDemand | undefined;
}

/** A fill-down sends the same demand with every call, so its entries share one copy. */
interface SharedDemand {
  range: unknown;
  readonly bytes: number;
  users: number;
}

/** Calls with equal demand have the same memo. A WeakMap from it would add a tenth to a short call. */
type RecordedMemo = DemandMemo & { recorded?: SharedDemand };

const MOST_BYTES = 20_000_000;
/** One formula can make several calls. */
const MOST_PER_CELL = 8;
/** Generous sizes in V8, so that the bound holds. */
const BYTES = { call: 1500, row: 72, cell: 24, object: 200 };

/**
 * The latest calls' arguments, from which the pane explains computed ones such as `B2:B53*1.1`. The
 * oldest give way to stay under 20 MB. Nothing leaves memory.
 */
export class CallRecord {
  /** Each cell's calls, oldest first, with the cells in the order that they last called. */
  private readonly cells = new Map<string, Entry[]>();
  private latestAddress = "";
  private bytes = 0;

  /** `address` is the calling cell as Excel gives it, such as `Sheet1!B2`. */
  add(
    address: string,
    name: FunctionName,
    args: Arguments,
    memo: DemandMemo,
    error?: string,
  ): void {
    const entry = this.entryFor(name, args, memo, error);
    const calls = this.cells.get(address) ?? [];
    if (address !== this.latestAddress) {
      this.cells.delete(address);
      this.cells.set((this.latestAddress = address), calls);
    }
    calls.push(entry);
    this.bytes += entry.bytes;
    if (entry.demand && entry.demand.users++ === 0) this.bytes += entry.demand.bytes;
    if (calls.length > MOST_PER_CELL) this.dropOldest(calls);
    if (this.bytes > MOST_BYTES) this.makeRoom();
  }

  /** The calls from the cell that `matches`, newest first. */
  callsFrom(matches: (address: string) => boolean): RecordedCall[] {
    return [...this.cells].flatMap(([address, calls]) => (matches(address) ? calls : [])).reverse();
  }

  private entryFor(
    name: FunctionName,
    args: Arguments,
    memo: RecordedMemo,
    error: string | undefined,
  ): Entry {
    let demand = memo.recorded;
    if (!demand?.users) {
      demand = { range: args.demand, bytes: sizeOf(args.demand), users: 0 };
    }
    let bytes = BYTES.call;
    for (const argument in args)
      if (argument !== "demand") bytes += sizeOf(args[argument as keyof Arguments]);
    if (bytes + demand.bytes > MOST_BYTES)
      return { name, args: undefined, error, bytes: BYTES.call, demand: undefined };
    memo.recorded = demand;
    return {
      name,
      args: demand.users ? { ...args, demand: demand.range } : args,
      error,
      bytes,
      demand,
    };
  }

  private makeRoom(): void {
    for (const [address, calls] of this.cells) {
      // A tenth at a time, because finding a Map's oldest entry is slow after many deletions.
      const kept = address === this.latestAddress ? 1 : 0;
      while (calls.length > kept && this.bytes > 0.9 * MOST_BYTES) this.dropOldest(calls);
      if (calls.length > 0) return;
      this.cells.delete(address);
    }
  }

  private dropOldest(calls: Entry[]): void {
    const { bytes, demand } = calls.shift() as Entry;
    this.bytes -= bytes;
    if (!demand || --demand.users > 0) return;
    this.bytes -= demand.bytes;
    demand.range = undefined;
  }
}

/** Estimates from a sample of cells: visiting them all would double a call's time. */
function sizeOf(argument: unknown): number {
  if (!Array.isArray(argument) || !Array.isArray(argument[0])) return 0;
  const range = argument as Range;
  const rows = range.length;
  const columns = range[0].length;
  const numbers = rows * (BYTES.row + columns * BYTES.cell);
  if (numbers > MOST_BYTES) return numbers;

  const stride = Math.min(Math.ceil((rows * columns) / 4), 61);
  let extra = 0;
  for (let i = 0; i < rows * columns; i += stride) {
    const cell = range[(i / columns) | 0][i % columns];
    if (typeof cell === "string") extra += 2 * cell.length;
    else if (typeof cell === "object" && cell !== null) extra += BYTES.object;
  }
  return numbers + extra * stride;
}

/** The functions and the pane are separate scripts in one runtime, so they meet on a global. */
export function sharedCallRecord(): CallRecord {
  const runtime = globalThis as { fleetCallRecord?: CallRecord };
  return (runtime.fleetCallRecord ??= new CallRecord());
}
