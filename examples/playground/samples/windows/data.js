const swings = { Coast: 6, Valley: 14 };

export const readings = Object.entries(swings).flatMap(([station, swing]) =>
  Array.from({ length: 365 }, (_, day) => ({
    station,
    takenOn: new Date(Date.UTC(2026, 0, 1 + day)),
    celsius: day % 50 === 0 ? null : 11 - swing * Math.cos((day - 20) / 58),
  })),
);
