const { weekdayNamed } = require("../../src/cells/date-text");

test("a weekday is known by its name or its abbreviation, from 0 for Monday", () => {
  const names = ["Mon", "tues", "WEDNESDAY", "Thurs.", "Fri 7 March", "Saturdays", "Sun"];
  expect(names.map(weekdayNamed)).toEqual([0, 1, 2, 3, 4, 5, 6]);
});

test.each(["Month", "Sunderland", "Monção", "Saturn", "Every Monday", ""])(
  "%j is not a weekday",
  (text) => expect(weekdayNamed(text)).toBeUndefined(),
);
