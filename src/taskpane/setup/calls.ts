// The FLEET call that suits a model, and the figures to take from its result.
import type { SheetLines } from "./lines";
import type { Model } from "./model";
import type { PlacedDemand } from "./demand-blocks";

/** More vehicles than any fleet can have, for a mix with no limit. */
const NO_LIMIT = "1000000000";

export class Calls {
  constructor(
    private readonly model: Model,
    private readonly lines: SheetLines,
    private readonly demand: PlacedDemand,
  ) {}

  /** With `share`, the address of a factor for the hire rates. */
  call(share?: string): string {
    const { model, lines, demand } = this;
    const [cf, cv] = [this.row("cf"), this.row("cv")];
    if (model.kind === "CONTRACTS") return this.contracts(cf, this.limit(), share);
    const given = (name: string): string => (lines.has(name) ? lines.ref(name) : "");
    const rest = {
      OPTIMUM: [this.limit()],
      PLAN: [
        this.limit(),
        given("current"),
        lines.has("downtime") ? lines.ref("availability") : "",
      ],
      MIX: lines.has("budget")
        ? [lines.ref("budget"), this.row("price")]
        : [given("cap") || NO_LIMIT],
    }[model.kind];
    return fleet(model.kind, [demand.all, cf, cv, this.hire(share), ...rest]);
  }

  /** The vehicles to own, of all types, from a call or from the cells that it spills into. */
  size(result: string): string {
    const row = { OPTIMUM: 0, PLAN: 1, MIX: this.model.costs.length + 2, CONTRACTS: 2 }[
      this.model.kind
    ];
    return row ? `INDEX(${result},${row},${this.model.kind === "CONTRACTS" ? 4 : 2})` : result;
  }

  total(result: string, size: string, share?: string): string {
    const { kind, costs } = this.model;
    if (kind === "OPTIMUM")
      return fleet("COST", [
        this.demand.all,
        size,
        this.row("cf"),
        this.row("cv"),
        this.hire(share),
      ]);
    if (kind === "CONTRACTS") return this.contractsTotal(result);
    return `INDEX(${result},${kind === "PLAN" ? "2,2" : `${costs.length + 2},3`})`;
  }

  /** The column of costs in a FLEET.CONTRACTS table ends in their total, so it adds up to twice that. */
  planTotal(result: string): string {
    return `SUM(INDEX(${result},0,5))/2`;
  }

  /**
   * What today's fleet costs, for the functions that do not take one: the best plan that has
   * at most those vehicles and gets them free, plus what it costs to own them all.
   */
  todaysTotal(): string {
    const { model, lines, demand } = this;
    if (model.kind === "MIX") {
      const free = fleet("MIX", [
        demand.all,
        "0",
        this.row("cv"),
        this.hire(),
        NO_LIMIT,
        "0",
        this.row("current"),
      ]);
      const owning = `SUMPRODUCT(${this.row("cf")},${this.row("current")})*${lines.ref("periods")}`;
      return `${this.total(free, "")}+${owning}`;
    }
    const current = lines.ref("current");
    return `${this.contractsTotal(this.contracts("0", current))}+${lines.ref("cf")}*${current}*${lines.ref("periods")}`;
  }

  /** Per period, with any running cost. */
  private hire(share?: string): string {
    if (!share) return this.row("ch");
    if (!this.lines.has("bare")) return `${this.row("ch")}*${share}`;
    return `${this.row("bare")}*${share}${this.model.style.hiredRun ? `+${this.row("cv")}` : ""}`;
  }

  /** A running cost that every vehicle has is the same under any plan, so it is added afterwards. */
  private contracts(cf: string, limit: string, share?: string): string {
    const { model, lines } = this;
    const [lengths, prices] = [0, 1].map((k) => lines.ref("offer0", k, 1, model.offers.length));
    const cv = model.style.hiredRun ? "0" : lines.ref("cv");
    return fleet("CONTRACTS", [
      this.demand.all,
      cf,
      cv,
      lengths,
      share ? `${prices}*${share}` : prices,
      limit,
    ]);
  }

  private contractsTotal(result: string): string {
    const { lines } = this;
    return this.planTotal(result) + (lines.has("allRunning") ? `+${lines.ref("allRunning")}` : "");
  }

  private limit(): string {
    const { lines } = this;
    return lines.has("limit") ? lines.ref("limit") : lines.has("cap") ? lines.ref("cap") : "";
  }

  private row(name: string): string {
    const ordered = `ordered ${name}`;
    return this.lines.ref(this.lines.has(ordered) ? ordered : name, 0, this.model.costs.length);
  }
}

export function fleet(name: string, args: readonly string[]): string {
  return `FLEET.${name}(${args.join(",").replace(/,+$/, "")})`;
}
