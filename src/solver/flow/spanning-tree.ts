export const NONE = -1;

/** A tree over nodes 0 to `root`, in which a subtree can be hung somewhere else. */
export class SpanningTree {
  readonly parent: Int32Array;
  /** The arc between a node and its parent. */
  readonly arc: Int32Array;
  readonly depth: Int32Array;
  private readonly firstChild: Int32Array;
  private readonly nextSibling: Int32Array;
  private readonly lastSibling: Int32Array;

  /** Starts as a star. The caller sets each node's arc. */
  constructor(readonly root: number) {
    const column = (): Int32Array => new Int32Array(root + 1).fill(NONE);
    [this.parent, this.arc, this.depth] = [column(), column(), column().fill(0)];
    [this.firstChild, this.nextSibling, this.lastSibling] = [column(), column(), column()];
    for (let node = 0; node < root; node++) this.hang(node, root, NONE);
  }

  /** All that `restore` needs to bring this shape back. */
  save(): Int32Array[] {
    return this.links.map((links) => links.slice());
  }

  restore(saved: readonly Int32Array[]): void {
    this.links.forEach((links, i) => links.set(saved[i]));
  }

  private get links(): Int32Array[] {
    return [this.parent, this.arc, this.firstChild, this.nextSibling, this.lastSibling];
  }

  /** Depths are out of date until the subtree has been listed. */
  hang(node: number, parent: number, arc: number): void {
    const { firstChild, nextSibling, lastSibling } = this;
    if (this.parent[node] !== NONE) {
      const [before, after] = [lastSibling[node], nextSibling[node]];
      if (before === NONE) firstChild[this.parent[node]] = after;
      else nextSibling[before] = after;
      if (after !== NONE) lastSibling[after] = before;
    }
    const first = firstChild[parent];
    if (first !== NONE) lastSibling[first] = node;
    nextSibling[node] = first;
    lastSibling[node] = NONE;
    firstChild[parent] = node;
    this.parent[node] = parent;
    this.arc[node] = arc;
  }

  /** Cuts above `top`, and hangs that subtree by `node`, one of its own, from `parent`. */
  rehang(top: number, node: number, parent: number, arc: number): void {
    for (;;) {
      const oldParent = this.parent[node];
      const oldArc = this.arc[node];
      this.hang(node, parent, arc);
      if (node === top) return;
      parent = node;
      node = oldParent;
      arc = oldArc;
    }
  }

  /** Writes a subtree to `nodes`, each after its parent, and sets their depths. Returns how many. */
  list(top: number, nodes: Int32Array): number {
    const { firstChild, nextSibling, depth } = this;
    depth[top] = top === this.root ? 0 : depth[this.parent[top]] + 1;
    nodes[0] = top;
    let count = 1;
    for (let i = 0; i < count; i++) {
      const node = nodes[i];
      for (let child = firstChild[node]; child !== NONE; child = nextSibling[child]) {
        depth[child] = depth[node] + 1;
        nodes[count++] = child;
      }
    }
    return count;
  }

  /** The nearest ancestor that two nodes share. */
  join(a: number, b: number): number {
    const { parent, depth } = this;
    while (a !== b) {
      if (depth[a] > depth[b]) a = parent[a];
      else b = parent[b];
    }
    return a;
  }
}
