const loadHighs = require("highs");
const { solveContracts } = require("../../../src/solver");
const { call, refusal, value } = require("../../support/built");
const { column, FIVE, random, series } = require("../../support/data");
const { ask, byEnumeration, byHighs, tableFor } = require("../../support/hiring-oracles");
const { upTo } = require("../../support/oracles");
const { demandOf, expectClose, fc, forAll, rates, whole } = require("../../support/properties");

/** The fleet and the total, once the table is seen to be a plan that works and costs what it says. */
function planned(problem) {
  const table = ask(problem);
  const size = table[1][3];
  const rounded = (rows) =>
    rows?.map((row) => [...row.slice(0, 4), Number(row[4].toPrecision?.(11) ?? 0)]);
  expect(rounded(table)).toEqual(rounded(tableFor(problem, size, table.slice(2, -1))));
  return { size, total: table.at(-1)[4] };
}

/** Small whole prices tie often, and zeros and flat demand make the flows degenerate. */
const problems = (longest, most) =>
  fc
    .record({
      demand: fc.array(fc.oneof(whole(0, most), fc.constantFrom(0, 2, 2, 1.5)), {
        minLength: 1,
        maxLength: longest,
        size: "max",
      }),
      card: fc.uniqueArray(fc.tuple(whole(1, longest + 2), whole(0, 30)), {
        minLength: 1,
        maxLength: 4,
        selector: ([length]) => length,
      }),
      cf: whole(0, 4),
      cv: whole(0, 5),
      scale: fc.constantFrom(1, 10, 100),
      pmax: fc.option(whole(0, most), { nil: undefined, freq: 2 }),
      held: fc.option(whole(1, 2), { nil: undefined, freq: 2 }),
      prorate: fc.boolean(),
    })
    .map(({ card, cf, cv, scale, held, ...rest }) => ({
      ...rest,
      cf: cf / scale,
      cv: cv / scale,
      lengths: card.map(([length]) => length),
      prices: card.map(([, price]) => price / scale),
      committed: held && rest.demand.map((_, t) => Math.max(held - (t >> 1), 0)),
    }))
    .filter(({ demand }) => typeof value("COST", column(demand), 0, 0, 0, 0) === "number");

test("the fleet is the smallest of the cheapest, by enumeration", () => {
  forAll(1000, problems(6, 4), (problem) => {
    const costs = upTo(problem.pmax ?? 4).map((size) => byEnumeration(problem, size));
    const least = Math.min(...costs);
    const { size, total } = planned(problem);
    expectClose(total, least);
    expect(size).toBe(costs.findIndex((cost) => cost < least + 1e-9));
  });
});

test("longer problems agree with HiGHS", async () => {
  const highs = await loadHighs();
  forAll(80, problems(45, 30), (problem) => {
    const { size, total } = planned(problem);
    expectClose(total, byHighs(highs, problem), 1e-7);
    if (size > 0) expect(byHighs(highs, problem, size - 1)).toBeGreaterThan(total + 1e-6);
  });
  const draw = random(5);
  const demand = series(300, (t) => Math.round(5e5 + 3e5 * Math.sin(t / 20)) + draw(0, 1e5));
  const large = {
    demand,
    cf: 22.17,
    cv: 12.03,
    lengths: [1, 7, 28],
    prices: [95.5, 430.99, 1299.95],
    prorate: true,
  };
  expectClose(planned(large).total, byHighs(highs, large), 2e-9);
});

test("with one one-period contract it is OPTIMUM and COST", () => {
  forAll(300, demandOf(whole(0, 5)), rates, (demand, [cf, cv, ch]) => {
    const { size, total } = planned({ demand, cf, cv, lengths: [1], prices: [ch] });
    expect(size).toBe(value("OPTIMUM", column(demand), cf, cv, ch));
    expect(total).toBe(value("COST", column(demand), size, cf, cv, ch));
  });
});

test("planning one vehicle at a time would cost 7", () => {
  expect(
    planned({ demand: [1, 2, 1], cf: 1, cv: 0, lengths: [1, 2], prices: [2, 3], pmax: 0 }).total,
  ).toBe(6);
});

test("a prohibitive price does not blur the others", () => {
  const problem = {
    demand: FIVE,
    cf: 0.03,
    cv: 0.02,
    lengths: [1, 2, 3],
    prices: [0.08, 0.11, 1e15],
  };
  expectClose(
    planned(problem).total,
    Math.min(...upTo(12).map((size) => byEnumeration({ ...problem, lengths: [1, 2] }, size))),
  );
});

test("fleets whose costs agree to nine digits are tied", () => {
  // Each vehicle saves 1 on a total of 10^12, so the last 1,000 are within a billionth of it.
  const { size } = planned({ demand: [1e6], cf: 1e6, cv: 0, lengths: [1], prices: [1e6 + 1] });
  expect(size).toBe(1e6 - 1000);
});

test("the library gives the same plan, with the search", () => {
  const contracts = [
    { length: 1, price: 2 },
    { length: 2, price: 3 },
  ];
  expect(solveContracts({ demand: [1, 2, 1], cf: 9, cv: 0, contracts })).toMatchObject({
    fleetSize: 0,
    cost: 6,
    hires: [0, 1].map((start) => ({ start, length: 2, vehicles: 1, cost: 3 })),
    log: { tieStep: { to: 0 } },
  });
  expect(() =>
    solveContracts({ demand: [1], cf: 1, cv: 0, contracts: [{ length: 1.5, price: 2 }] }),
  ).toThrow(/whole/);
});

test("it takes FLEET.DEMAND's result, a rate card with headings, and a table with subtotals", () => {
  const clean = call("CONTRACTS", column([1, 2, 0, 1]), 3, 2, [[1, 2]], [[8, 11]]);
  const log = call("DEMAND", column([45_719, 45_720, 45_722]), column([45_720, 45_720, 45_722]));
  const table = [
    ["Jan", 1],
    ["Feb", 2],
    ["Total", 3],
    ["Mar", 0],
    ["Apr", 1],
  ];
  for (const demand of [log, table]) {
    expect(
      call(
        "CONTRACTS",
        demand,
        3,
        2,
        column(["Days", 2, 1, 2, null]),
        column(["Price", "$11", 8, 12, null]),
      ),
    ).toEqual(clean);
  }
});

test.each([
  [[column([4, null, 6]), 3, 2, 1, 8], /^demand, row 2: the cell is blank.*0 if nothing/],
  [
    [
      [
        [4, 9],
        [6, 2],
      ],
      3,
      2,
      1,
      8,
    ],
    /one series/,
  ],
  [
    [
      [
        ["Date", "Vans"],
        [45_720, 4],
        [45_719, 9],
      ],
      3,
      2,
      1,
      8,
    ],
    /oldest first/,
  ],
  [[column(Array(10_001).fill(3)), 3, 2, 1, 8], /limit of 10,000/],
  [[column([4, 2e6]), 3, 2, 1, 8], /^demand, row 2.*limit of 1,000,000/],
  [[4, 3, 2, [[1, 7]], [[8, 40, 90]]], /^prices: 3 cells/],
  [[4, 3, 2, [[1, 7]], [[8, null]]], /^prices, column 2: the cell is blank/],
  [[4, 3, 2, 1.5, 8], /^lengths: 1.5 is not whole/],
  [[4, 3, 2, 0, 8], /^lengths: 0 is out of range/],
  [[4, 3, 2, [series(13, (i) => i + 1)], [series(13, () => 8)]], /limit of 12/],
  [[4, 3, 2, 1, 8, null, 0.5], /^committed: 0.5 is not whole/],
  [[4, 3, 2, 1, 8, null, null, "half"], /^overrun.*"full" or "prorate"/],
])("bad input is named (%#)", (args, message) =>
  expect(refusal("CONTRACTS", ...args)).toMatch(message),
);
