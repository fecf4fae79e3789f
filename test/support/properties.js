const fc = require("fast-check");

/** Checks a property on the same cases at every run. `THOROUGH=50` tries 50 times as many. */
function forAll(runs, ...arbitrariesAndCheck) {
  const check = arbitrariesAndCheck.pop();
  const property = fc.property(...arbitrariesAndCheck, (...values) => void check(...values));
  fc.assert(property, { seed: 2010, numRuns: runs * Number(process.env.THOROUGH ?? 1) });
}

const whole = (min, max) => fc.integer({ min, max });
/** Fewer than eleven periods, so that the last is never taken for a total. */
const demandOf = (element) => fc.array(element, { minLength: 1, maxLength: 10 });
/** Small rates tie often. */
const rates = fc.tuple(whole(0, 6), whole(0, 5), whole(0, 18));

function expectClose(actual, expected, tolerance = 1e-10) {
  if (!(Math.abs(actual - expected) <= tolerance * Math.max(1, Math.abs(expected))))
    expect(actual).toBe(expected);
}

module.exports = { demandOf, expectClose, fc, forAll, rates, whole };
