const { column, series, transpose } = require("./data");

const BANDS = [
  [0, 1],
  [0, 2],
  [0, 6],
  [1, 12],
  [1, 20],
  [5, 40],
  [20, 90],
];
const LENGTHS = [3, 4, 5, 6, 7, 8, 9, 10, 12, 12, 13, 24, 52];

/** Bare demand of the kinds that add up by chance: short, small, sparse or in round tens. */
function smallFleet(draw) {
  const [low, high] = BANDS[draw(0, BANDS.length - 1)];
  const length = LENGTHS[draw(0, LENGTHS.length - 1)];
  const shape = draw(0, 7);
  const value = () => {
    if (shape === 0 && draw(0, 2) > 0) return 0;
    return draw(low, high) * (shape === 1 ? 10 : 1);
  };
  const depots = shape === 2 ? draw(2, 4) : 1;
  return depots > 1 ? series(length, () => series(depots, value)) : column(series(length, value));
}

const LEVELS = [3, 25, 600, 2000, 2024, 45_000];
const NAMES = ["Compact", "SUV", "London", "Paris", "Crane", "Long term", "Night", "North"];

/** Demand that looks a little like years, dates or times: steady, creeping up, or in hundredths. */
function lookalike(draw, length) {
  const level = LEVELS[draw(0, LEVELS.length - 1)];
  let grown = level;
  const shapes = [
    () => level,
    () => level + draw(0, 2),
    () => (grown += draw(0, 3)),
    () => draw(1, 99) / 100,
    () => (100 * level + draw(0, 5000)) / 100,
    () => draw(Math.floor(0.98 * level), Math.ceil(1.02 * level)),
  ];
  return series(length, shapes[draw(0, shapes.length - 1)]);
}

/** One to three such fleets, each as `{ name, demand }`. No name is a word for a label. */
function namedFleets(draw) {
  const length = LENGTHS[draw(0, LENGTHS.length - 1)];
  const first = draw(0, NAMES.length - 1);
  return series(draw(1, 3), (k) => ({
    name: NAMES[(first + k) % NAMES.length],
    demand: k > 0 && draw(0, 1) ? series(length, () => draw(100, 400)) : lookalike(draw, length),
  }));
}

/** A column for each fleet, under its name. */
const tableOf = (fleets) => transpose(fleets.map(({ name, demand }) => [name, ...demand]));

module.exports = { namedFleets, smallFleet, tableOf };
