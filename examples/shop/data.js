// Made-up rows, the same on every run.
const CITIES = ['Leeds', 'Lyon', 'Porto', 'Turin', 'Utrecht', null];
const FIRST_DAY = Date.UTC(2025, 0, 1);
const DAY = 86_400_000;

let seed = 1;
function randomBelow(limit) {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed % limit;
}

export const customers = Array.from({ length: 10_000 }, (_, i) => ({
  id: i + 1,
  fullName: `Customer ${i + 1}`,
  city: CITIES[randomBelow(CITIES.length)],
}));

export const orders = Array.from({ length: 200_000 }, (_, i) => ({
  id: i + 1,
  customerId: 1 + randomBelow(customers.length),
  total: (100 + randomBelow(20_000)) / 100,
  placedOn: new Date(FIRST_DAY + randomBelow(546) * DAY).toISOString().slice(0, 10),
}));
