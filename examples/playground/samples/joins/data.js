// Each export is a table: a plain array, read in place.
export const customers = [
  { id: 1, fullName: 'Alder Books', city: 'Oslo' },
  { id: 2, fullName: 'Birch Bakery', city: 'Lima' },
  { id: 3, fullName: 'Cedar Cycles', city: 'Kyoto' },
  { id: 4, fullName: 'Elm Optics', city: 'Accra' },
  { id: 5, fullName: 'Fir Ceramics', city: null },
  { id: 6, fullName: 'Hazel Tea Room', city: 'Oslo' },
  { id: 7, fullName: 'Larch Records', city: 'Lima' },
];

export const orders = Array.from({ length: 2000 }, (_, i) => ({
  id: i + 1,
  customerId: 1 + Math.floor(7 * Math.abs(Math.sin(i))),
  total: (500 + ((i * 7919) % 9000)) / 100,
  placedOn: new Date(Date.UTC(2026, 0, 1 + (i % 365))).toISOString().slice(0, 10),
}));
