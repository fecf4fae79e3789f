// Demand from bookings by the definition, one moment and one vehicle at a time. Times are seconds
// from Excel's day 0, and none of this shares code with the solver.
const DAY = 86_400;
const EPOCH = 25_569 * DAY;

function startOfPeriod(time, period) {
  if (period === "hour") return time - (time % 3600);
  const date = new Date((time - (time % DAY) - EPOCH) * 1000);
  while (
    period === "week" ? date.getUTCDay() !== 1 : period === "month" && date.getUTCDate() !== 1
  ) {
    date.setUTCDate(date.getUTCDate() - 1);
  }
  return date / 1000 + EPOCH;
}

/** Bookings are `{ start, end, type, vehicle }`. Returns rows of a serial date and a count for each type. */
function slowCount(bookings, period = "day", turnaround = 0) {
  const trips = bookings.map((one, i) => ({
    ...one,
    end: Math.max(one.end, one.start + 1),
    vehicle: one.vehicle || i + 0.5,
  }));
  const spans = trips.map((trip) => {
    const sameDay = trips.filter(
      ({ vehicle, type, start }) =>
        vehicle === trip.vehicle &&
        type === trip.type &&
        Math.floor(start / DAY) === Math.floor(trip.start / DAY),
    );
    return { ...trip, end: Math.max(...sameDay.map(({ end }) => end)) + turnaround };
  });
  const outAt = (moment, type) =>
    new Set(
      spans
        .filter((one) => one.type === type && one.start <= moment && moment < one.end)
        .map((one) => one.vehicle),
    ).size;

  const rows = [];
  const last = Math.max(...trips.map(({ end }) => end)) - 1;
  const longest = { hour: 3600, day: DAY, week: 7 * DAY, month: 31 * DAY }[period];
  for (
    let open = startOfPeriod(Math.min(...trips.map(({ start }) => start)), period);
    open <= last;
  ) {
    const close = startOfPeriod(open + longest, period);
    const moments = [
      open,
      ...spans.map(({ start }) => start).filter((start) => start > open && start < close),
    ];
    const types = [...new Set(trips.map(({ type }) => type))];
    rows.push([
      open / DAY,
      ...types.map((type) => Math.max(...moments.map((moment) => outAt(moment, type)))),
    ]);
    open = close;
  }
  return rows;
}

module.exports = { DAY, EPOCH, slowCount, startOfPeriod };
