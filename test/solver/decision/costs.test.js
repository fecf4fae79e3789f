// Each expected rate is worked out here from the definition in docs/deciding.md.
const { hireRate, ratesFor } = require("../../../src/solver/decision/costs");
const { series, sum } = require("../../support/data");

const CALENDAR = { hour: 8760, day: 365, week: 365 / 7, month: 12 };
const rates = (costs, period = "day", periods = CALENDAR[period]) =>
  ratesFor({ owning: { [period]: 0 }, hire: { [period]: 1 }, ...costs }, { period, periods });
const card = (...args) =>
  rates(...args).card.map(({ length, price }) => [length, Number(price.toFixed(6))]);
const SHIFT = { hoursPerDay: 8, daysPerWeek: 5 };

describe("owning follows the calendar", () => {
  test.each([
    [{ lease: { month: 600 } }, "day", 365, 7200 / 365],
    [{ lease: { month: 600 } }, "day", 261, 7200 / 261],
    [{ owning: { day: 20 } }, "day", 261, 20],
    [{ owning: { day: 20 } }, "week", 365 / 7, 140],
    [{ owning: { week: 70 }, ...SHIFT }, "hour", 2088, 3650 / 2088],
    [
      { insuranceAndTax: { year: 1200, hour: 1 }, lease: { month: 500 } },
      "month",
      12,
      100 + 730 + 500,
    ],
    [
      { price: 32_000, resale: 9000, yearsKept: 5, insuranceAndTax: { year: 1400 } },
      "day",
      365,
      6000 / 365,
    ],
  ])("%j by the %s, with %d a year", (costs, period, periods, cf) =>
    expect(rates(costs, period, periods).cf).toBeCloseTo(cf, 10),
  );

  test("equal yearly payments repay the price, less what the resale is worth today", () => {
    const discounts = series(5, (year) => 1.08 ** -(year + 1));
    const { cf } = rates({ price: 32_000, resale: 9000, yearsKept: 5, interest: 0.08 }, "month");
    expect(12 * cf * sum(discounts)).toBeCloseTo(32_000 - 9000 * discounts[4], 6);
  });
});

describe("running follows working time", () => {
  test.each([
    [{ running: { day: 16 } }, "day", 16],
    [{ running: { hour: 2 }, hoursPerDay: 8 }, "day", 16],
    [{ running: { day: 16 }, hoursPerDay: 8 }, "hour", 2],
    [{ running: { hour: 2 }, ...SHIFT }, "month", (80 * 365) / 84],
    [{ running: { year: 1200 } }, "month", 100],
    [{ running: { month: 365 } }, "week", 84],
    [{ miles: { year: 26_000 }, costPerMile: 0.2, daysPerWeek: 5 }, "day", 5200 / ((365 * 5) / 7)],
    [
      {
        miles: { day: 90 },
        costPerMile: 0.18,
        km: { day: 10 },
        costPerKm: 0.1,
        running: { day: 3 },
      },
      "day",
      20.2,
    ],
  ])("%j by the %s", (costs, period, cv) => expect(rates(costs, period).cv).toBeCloseTo(cv, 10));
});

describe("hire", () => {
  test.each([
    [{ hire: { hour: 12, day: 100 }, hoursPerDay: 8 }, "day", 365, [[1, 96]]],
    [{ hire: { day: 95, week: 430 }, daysPerWeek: 5 }, "week", 365 / 7, [[1, 430]]],
    [
      { hire: { day: 95, week: 430, month: 1300, year: 9000 } },
      "day",
      365,
      [
        [1, 95],
        [7, 430],
        [30, 1300],
        [365, 9000],
      ],
    ],
    [
      { hire: { week: 430, month: 1300 } },
      "day",
      261,
      [
        [5, 430],
        [22, 1300],
      ],
    ],
    [{ hire: { month: 1300 } }, "week", 365 / 7, [[4, 1300]]],
    [{ hire: { day: 95 }, hoursPerDay: 8 }, "hour", 8760, [[24, 95]]],
    [
      { hire: { day: 95, week: 430 }, hoursPerDay: 8 },
      "hour",
      2088,
      [
        [8, 95],
        [40, 430],
      ],
    ],
  ])("%j by the %s, with %d a year", (costs, period, periods, expected) =>
    expect(card(costs, period, periods)).toEqual(expected),
  );

  test("ch has the running that hired vehicles pay, and needs a hire of one period", () => {
    const costs = { running: { day: 16 }, hire: { day: 95 } };
    const all = [costs, { ...costs, hiredPayRunning: false }, { ...costs, hire: { week: 430 } }];
    expect(all.map((one) => hireRate(rates(one)))).toEqual([111, 95, undefined]);
  });
});

test.each([
  [{ hire: { hour: 12 } }, "day", 365, "hoursPerDay"],
  [{ hire: { day: 95 } }, "hour", 2088, "hoursPerDay"],
  [{ running: { hour: 1 }, hoursPerDay: 8 }, "week", 52, "daysPerWeek"],
  [{ miles: { day: 90 } }, "day", 365, "costPerMile"],
  [{ costPerKm: 0.1 }, "day", 365, "km"],
  [{ price: 9000 }, "day", 365, "yearsKept"],
  [{ owning: {}, resale: 9000, insuranceAndTax: { year: 1400 } }, "day", 365, "price"],
])("%j by the %s is not completed by a guess", (costs, period, periods, field) => {
  expect(() => rates(costs, period, periods)).toThrow(
    expect.objectContaining({ lacking: expect.objectContaining({ field }) }),
  );
});
