const { float64s, int32s, withScratch } = require("../../src/solver/paper/arrays");
const { series } = require("../support/data");

const holds = (array, value) => array.every((one) => one === value);

/** More than the block can hold, each filled with its own number. */
const filled = () =>
  series(600, (i) => {
    const length = (37 * i) % 1100;
    const array = (i % 2 ? int32s : float64s)(length);
    expect([array.length, holds(array, 0)]).toEqual([length, true]);
    return array.fill(i + 1);
  });
const spoilt = (arrays) => arrays.filter((array, i) => !holds(array, i + 1));

test("scratch arrays start as zeros and never overlap, even when the block is used again", () => {
  for (let turn = 0; turn < 2; turn++) expect(withScratch(() => spoilt(filled()))).toEqual([]);
});

test("arrays made outside it are not touched, even after work that throws", () => {
  expect(() => withScratch(() => float64s(-1))).toThrow();
  const kept = filled();
  withScratch(() => float64s(100_000).fill(-1));
  expect(spoilt(kept)).toEqual([]);
});
