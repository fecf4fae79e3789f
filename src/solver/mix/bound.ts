import type { Exchange } from "./moves";

/** Covers the rounding of doubles, so that a bound is never too high. */
const CAUTION = 1 - 1e-11;

/**
 * Lower bounds on the regret of closing a gap in weight, if moves could be made in fractions
 * (Dantzig's bound). A positive gap is room to fill; a negative one is overweight to shed.
 */
export class GapBound {
  private readonly rate: number;
  /** Each direction's moves, least loss per weight first. */
  private readonly sides: { index: number; weight: number; rate: number }[][];

  constructor({ moves, rate }: Exchange) {
    this.rate = Number(rate);
    const ranked = moves
      .map(({ weight, loss }, index) => {
        const size = Math.abs(Number(weight));
        return { index, weight: size, rate: Number(loss) / size };
      })
      .sort((a, b) => a.rate - b.rate);
    const usable =
      ranked.every((move) => move.weight < 1e150 && move.rate < 1e150) && this.rate < 1e150;
    this.sides = usable
      ? [1, -1].map((sign) => ranked.filter(({ index }) => sign * moves[index].vehicles > 0))
      : [];
  }

  /** The bound when only the `available` moves may be used. Quickest for gaps asked in order. */
  using(available: (index: number) => boolean): (gap: number) => number {
    if (this.sides.length === 0) return () => 0;
    const [fill, shed] = this.sides.map((side, direction) => {
      const [starts, losses, rates] = [[0], [0], [] as number[]];
      for (const move of side.filter(({ index }) => available(index))) {
        starts.push(starts[rates.length] + move.weight);
        losses.push(losses[rates.length] + move.weight * move.rate);
        rates.push(move.rate);
      }
      // Once the moves run out, room is left unused, but overweight has no cure.
      rates.push(direction === 0 ? this.rate : Infinity);
      return { starts, losses, rates, piece: 0 };
    });
    return (gap) => {
      const curve = gap >= 0 ? fill : shed;
      const { starts, losses, rates } = curve;
      const size = Math.abs(gap) * CAUTION;
      let { piece } = curve;
      while (piece > 0 && starts[piece] >= size) piece--;
      while (piece + 1 < starts.length && starts[piece + 1] < size) piece++;
      curve.piece = piece;
      return (losses[piece] + (size - starts[piece]) * rates[piece]) * CAUTION;
    };
  }
}
