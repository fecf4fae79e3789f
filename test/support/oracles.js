// Independent answers: the model's definition, enumeration and an integer program. None of this
// shares code with the solver.
const { sum } = require("./data");

const cost = (demand, p, cf, cv, ch) =>
  sum(demand.map((d) => cf * p + cv * Math.min(d, p) + ch * Math.max(d - p, 0)));

/** `scale` times the cost, exactly, for whole rates and demand given in units of 1/scale. */
function exactCost(units, scale, p, cf, cv, ch) {
  const owned = BigInt(p) * BigInt(scale);
  return units.reduce((total, unit) => {
    const used = BigInt(unit) < owned ? BigInt(unit) : owned;
    return total + BigInt(cf) * owned + BigInt(cv) * used + BigInt(ch) * (BigInt(unit) - used);
  }, 0n);
}

/** Every size in `sizes` that has the least cost, in order. */
function cheapestOf(sizes, costOf) {
  const costs = sizes.map(costOf);
  const least = costs.reduce((a, b) => (b < a ? b : a));
  return sizes.filter((_, i) => costs[i] === least);
}

const upTo = (last) => Array.from({ length: last + 1 }, (_, p) => p);
const cheapest = (last, costOf) => cheapestOf(upTo(last), costOf)[0];

/** The least total cost by HiGHS. Types are `{ demand, cf, cv, ch, pmax, usage }`. */
function integerProgram(highs, types, limit) {
  const terms = [];
  const rows = [];
  types.forEach(({ demand, cf, cv, ch }, k) => {
    terms.push(`${demand.length * cf} p${k}`);
    demand.forEach((d, t) => {
      terms.push(`${cv} u${k}_${t}`, `${ch} h${k}_${t}`);
      rows.push(`u${k}_${t} + h${k}_${t} = ${d}`, `u${k}_${t} - p${k} <= 0`);
    });
  });
  if (limit !== undefined)
    rows.push(`${types.map(({ usage }, k) => `${usage} p${k}`).join(" + ")} <= ${limit}`);
  const program = [
    "Minimize",
    terms.join("\n + "),
    "Subject To",
    ...rows,
    "Bounds",
    ...types.map(({ pmax = 1e6 }, k) => `0 <= p${k} <= ${pmax}`),
    "General",
    ...types.map((_, k) => `p${k}`),
    "End",
  ];
  const solution = highs.solve(program.join("\n"), { mip_rel_gap: 0, output_flag: false });
  if (solution.Status !== "Optimal") throw new Error(`HiGHS: ${solution.Status}`);
  return {
    cost: solution.ObjectiveValue,
    sizes: types.map((_, k) => Math.round(solution.Columns[`p${k}`].Primal)),
  };
}

module.exports = { cheapest, cheapestOf, cost, exactCost, integerProgram, upTo };
