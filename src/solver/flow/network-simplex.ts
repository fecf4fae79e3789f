import type { Effort } from "../effort";
import { NONE, SpanningTree } from "./spanning-tree";

export interface Arc {
  readonly from: number;
  readonly to: number;
  /** Whole, from 0 to `largestCost(nodes)`. */
  readonly cost: number;
}

/** With whole costs up to this, every sum is exact in a double, and no tolerance is needed. */
export function largestCost(nodes: number): number {
  return Math.floor(2 ** 50 / (nodes + 1));
}

/** Which arcs are in the tree, and which of the others are full. */
export interface Basis {
  readonly state: Int8Array;
  readonly tree: readonly Int32Array[];
}

/** An arc outside the tree is empty or full. Times its reduced cost, this is negative if it should enter. */
const [EMPTY, IN_TREE, FULL] = [1, 0, -1];

/**
 * Minimum-cost flow by the primal network simplex method. The tree is kept strongly feasible:
 * every node can send flow to the root, so degenerate pivots cannot cycle.
 * After capacities change, `solve` carries on from the last tree.
 */
export class NetworkSimplex {
  /** For each arc, once solved. */
  readonly flow: Float64Array;
  /** For each arc, whole or Infinity. May be changed between solves. */
  readonly capacity: Float64Array;
  /** After the real arcs comes one for each node, which joins it to the root at a prohibitive cost. */
  private readonly arcCount: number;
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly cost: Float64Array;
  private readonly state: Int8Array;
  private readonly potential: Float64Array;
  private readonly tree: SpanningTree;
  private readonly listed: Int32Array;
  private nextArc = 0;

  /** `supplies` are whole, sum to 0, and can be met. */
  constructor(
    private readonly supplies: Float64Array,
    arcs: readonly Arc[],
  ) {
    const nodes = supplies.length;
    const size = (this.arcCount = arcs.length) + nodes;
    [this.from, this.to] = [new Int32Array(size), new Int32Array(size)];
    [this.cost, this.flow] = [new Float64Array(size), new Float64Array(size)];
    this.capacity = new Float64Array(size).fill(Infinity);
    this.state = new Int8Array(size).fill(EMPTY);
    let dearest = 0;
    arcs.forEach(({ from, to, cost }, arc) => {
      this.from[arc] = from;
      this.to[arc] = to;
      this.cost[arc] = cost;
      dearest = Math.max(dearest, cost);
    });
    this.cost.fill(dearest * nodes + 1, arcs.length);
    this.potential = new Float64Array(nodes + 1);
    this.listed = new Int32Array(nodes + 1);
    this.tree = new SpanningTree(nodes);
  }

  /** Starts from a guess at the tree: `arc` joins `node` to its parent. Any guess without a cycle will do. */
  suggest(node: number, arc: number): void {
    this.state[arc] = IN_TREE;
    this.tree.hang(node, this.from[arc] === node ? this.to[arc] : this.from[arc], arc);
  }

  save(): Basis {
    return { state: this.state.slice(), tree: this.tree.save() };
  }

  /** Starts from a basis of any network that `hasArcsOf` this one. Costs, capacities and supplies may differ. */
  restore({ state, tree }: Basis): void {
    this.flow.fill(0);
    this.state.set(state);
    this.tree.restore(tree);
  }

  hasArcsOf(other: NetworkSimplex): boolean {
    const { arcCount, from, to } = this;
    if (other.arcCount !== arcCount || other.from.length !== from.length) return false;
    return from
      .subarray(0, arcCount)
      .every((node, arc) => node === other.from[arc] && to[arc] === other.to[arc]);
  }

  /** One unit of effort is one arc or node looked at. */
  solve(effort: Effort): void {
    this.restoreFeasibility();
    for (let arc; (arc = this.enteringArc(effort)) !== NONE;) effort.spend(this.pivot(arc));
  }

  /** Works out the tree's flows from the leaves up. A subtree whose arc cannot carry its flow goes to the root. */
  private restoreFeasibility(): void {
    const { tree, from, to, flow, capacity, state, arcCount, listed } = this;
    const excess = new Float64Array(tree.root + 1);
    excess.set(this.supplies);
    const send = (arc: number, amount: number): void => {
      flow[arc] = amount;
      excess[from[arc]] -= amount;
      excess[to[arc]] += amount;
    };
    for (let arc = 0; arc < arcCount; arc++) if (state[arc] === FULL) send(arc, capacity[arc]);

    for (let i = tree.list(tree.root, listed) - 1; i > 0; i--) {
      const node = listed[i];
      const arc = tree.arc[node];
      if (arc !== NONE && arc < arcCount) {
        const isUp = from[arc] === node;
        const needed = isUp ? excess[node] : -excess[node];
        send(arc, Math.min(Math.max(needed, 0), capacity[arc]));
        if (excess[node] === 0 && (isUp ? needed < capacity[arc] : needed > 0)) continue;
        state[arc] = flow[arc] > 0 ? FULL : EMPTY;
      }
      const own = arcCount + node;
      [from[own], to[own]] = excess[node] >= 0 ? [node, tree.root] : [tree.root, node];
      send(own, Math.abs(excess[node]));
      tree.hang(node, tree.root, own);
    }
    this.price();
  }

  /** Sets the potentials so that the tree's arcs have no reduced cost. */
  private price(): void {
    const { tree, listed, potential, from, cost } = this;
    const { parent, arc } = tree;
    const count = tree.list(tree.root, listed);
    for (let i = 1; i < count; i++) {
      const node = listed[i];
      const own = arc[node];
      potential[node] = potential[parent[node]] + (from[own] === node ? -cost[own] : cost[own]);
    }
  }

  /** The most promising arc in the next block that has one. */
  private enteringArc(effort: Effort): number {
    const { arcCount, state, cost, potential, from, to } = this;
    const block = Math.ceil(Math.sqrt(arcCount));
    let best = NONE;
    let gain = 0;
    let arc = this.nextArc;
    let seen = 0;
    while (seen < arcCount && best === NONE) {
      for (const end = Math.min(seen + block, arcCount); seen < end; seen++) {
        const change = state[arc] * (cost[arc] + potential[from[arc]] - potential[to[arc]]);
        if (change < gain) {
          gain = change;
          best = arc;
        }
        if (++arc === arcCount) arc = 0;
      }
    }
    this.nextArc = arc;
    effort.spend(seen);
    return best;
  }

  /** Sends flow round the cycle that `entering` closes, until an arc blocks it. Returns the work done. */
  private pivot(entering: number): number {
    const { tree, from, to, flow, capacity, state, listed, potential } = this;
    const { parent, arc } = tree;
    const direction = state[entering];
    const tail = direction === EMPTY ? from[entering] : to[entering];
    const head = direction === EMPTY ? to[entering] : from[entering];
    const join = tree.join(tail, head);

    // The flow goes down from the join to the tail, and up from the head. Of arcs that block it
    // equally, the last on that way leaves, which keeps the tree strongly feasible.
    let amount = capacity[entering];
    let cut = NONE;
    let isAboveHead = false;
    for (let node = tail; node !== join; node = parent[node]) {
      const own = arc[node];
      const room = to[own] === node ? capacity[own] - flow[own] : flow[own];
      if (room < amount) {
        amount = room;
        cut = node;
      }
    }
    for (let node = head; node !== join; node = parent[node]) {
      const own = arc[node];
      const room = from[own] === node ? capacity[own] - flow[own] : flow[own];
      if (room <= amount) {
        amount = room;
        cut = node;
        isAboveHead = true;
      }
    }

    const work = tree.depth[tail] + tree.depth[head] - 2 * tree.depth[join];
    if (amount > 0) {
      flow[entering] += direction * amount;
      for (let node = tail; node !== join; node = parent[node])
        flow[arc[node]] += to[arc[node]] === node ? amount : -amount;
      for (let node = head; node !== join; node = parent[node])
        flow[arc[node]] += from[arc[node]] === node ? amount : -amount;
    }
    if (cut === NONE) {
      state[entering] = -direction;
      return work;
    }
    state[arc[cut]] = flow[arc[cut]] > 0 ? FULL : EMPTY;
    state[entering] = IN_TREE;
    const moved = isAboveHead ? head : tail;
    tree.rehang(cut, moved, isAboveHead ? tail : head, entering);
    // The entering arc has no reduced cost now, and the whole subtree moves with its end.
    const reduced = this.cost[entering] + potential[from[entering]] - potential[to[entering]];
    const shift = from[entering] === moved ? -reduced : reduced;
    const count = tree.list(moved, listed);
    for (let i = 0; i < count; i++) potential[listed[i]] += shift;
    return work + count;
  }
}
