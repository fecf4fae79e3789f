const { float64s, int32s } = require("../../src/solver/paper/small-arrays");
const { series } = require("../support/data");

test("arrays of any size start as zeros and never overlap", () => {
  const arrays = series(600, (i) => {
    const length = (37 * i) % 1100;
    const array = (i % 2 ? int32s : float64s)(length);
    expect([array.length, array.every((value) => value === 0)]).toEqual([length, true]);
    return array.fill(i + 1);
  });
  expect(arrays.filter((array, i) => array.some((value) => value !== i + 1))).toEqual([]);
});
