// Other ways to find the optimum. Each takes a column of cells and the rates, and checks no input.
const minimize = require("minimize-golden-section-1d");
const { integerProgram } = require("../support/oracles");

const numbersIn = (range) => range.map((row) => row[0]);

function costOver(demand, cf, cv, ch) {
  return (p) => {
    let total = demand.length * cf * p;
    for (let t = 0; t < demand.length; t++)
      total += demand[t] > p ? cv * p + ch * (demand[t] - p) : cv * demand[t];
    return total;
  };
}

function cheapestFrom(first, count, cost) {
  let [best, least] = [first, cost(first)];
  for (let p = first + 1; p < first + count; p++) {
    const total = cost(p);
    if (total < least) [best, least] = [p, total];
  }
  return best;
}

/** Not a solver: the least that any solver must do. */
function oneRead(range) {
  let total = 0;
  for (let t = 0; t < range.length; t++) if (typeof range[t][0] === "number") total += range[t][0];
  return total;
}

const enumeration = (range, cf, cv, ch, pmax) =>
  cheapestFrom(0, pmax + 1, costOver(numbersIn(range), cf, cv, ch));

/** The paper's method, with a pass over demand for each evaluation. */
function literal(range, cf, cv, ch, pmax) {
  const cost = costOver(numbersIn(range), cf, cv, ch);
  const ratio = (Math.sqrt(5) - 1) / 2;
  let [lower, upper, left, right] = [0, pmax, (1 - ratio) * pmax, ratio * pmax];
  let [leftCost, rightCost] = [cost(left), cost(right)];
  while (upper - lower >= 1) {
    if (leftCost < rightCost) {
      [upper, right, rightCost] = [right, left, leftCost];
      left = upper - ratio * (upper - lower);
      if (upper - lower >= 1) leftCost = cost(left);
    } else {
      [lower, left, leftCost] = [left, right, rightCost];
      right = lower + ratio * (upper - lower);
      if (upper - lower >= 1) rightCost = cost(right);
    }
  }
  return cheapestFrom(Math.floor(lower), 3, cost);
}

function goldenSectionPackage(range, cf, cv, ch, pmax) {
  const cost = costOver(numbersIn(range), cf, cv, ch);
  const near = minimize(cost, { lowerBound: 0, upperBound: pmax, tolerance: 1 });
  return cheapestFrom(Math.max(Math.floor(near - 0.5), 0), 3, cost);
}

async function loadPeers() {
  const { default: quickselect } = await import("quickselect");
  const highs = await require("highs")();

  /** The optimum is the demand that is exceeded in m periods, or the whole size next to it. */
  function closedForm(range, cf, cv, ch) {
    const demand = numbersIn(range);
    const rank = demand.length - 1 - Math.floor((demand.length * cf) / (ch - cv));
    quickselect(demand, rank);
    const level = demand[rank];
    return Number.isInteger(level)
      ? level
      : cheapestFrom(Math.floor(level), 2, costOver(demand, cf, cv, ch));
  }
  const program = (range, cf, cv, ch, pmax) =>
    integerProgram(highs, [{ demand: numbersIn(range), cf, cv, ch, pmax }]).sizes[0];

  return [
    { name: "The literal method", solve: literal },
    { name: "minimize-golden-section-1d", solve: goldenSectionPackage },
    { name: "quickselect on the closed form", solve: closedForm },
    { name: "Enumeration", solve: enumeration, mostPeriods: 8760 },
    { name: "HiGHS", solve: program, mostPeriods: 52 },
  ];
}

module.exports = { costOver, literal, loadPeers, numbersIn, oneRead };
