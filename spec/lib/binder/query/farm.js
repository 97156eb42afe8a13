// The data that the query specs share.
const CROPS = [
  [1, 'east', 'oats', 10, 1.5, '2025-08-01'],
  [2, 'east', 'rye', 20, 2.25, '2025-08-02'],
  [3, 'west', 'oats', 20, null, '2025-08-05'],
  [4, 'west', null, null, 3, '2025-08-06'],
  [5, 'west', 'oats', 0, 1.5, '2025-08-06'],
];

export const FARM = {
  schema: `
    CREATE TABLE crops (id INTEGER PRIMARY KEY, farm VARCHAR(9) NOT NULL, kind VARCHAR(9), tons INTEGER,
                        price DECIMAL(5,2), cut DATE NOT NULL);
    CREATE TABLE roads (src INTEGER NOT NULL, dst INTEGER NOT NULL);`,
  tables: {
    crops: CROPS.map(([id, farm, kind, tons, price, cut]) => ({ id, farm, kind, tons, price, cut })),
    roads: [
      { src: 1, dst: 2 },
      { src: 2, dst: 3 },
      { src: 3, dst: 1 },
      { src: 3, dst: 4 },
    ],
  },
};

/** For cases that the binder alone decides. */
export const BINDING = { ...FARM, modes: ['connection'] };
export const DERBY_BINDING = { ...BINDING, options: { dialect: 'derby' } };

/** Cases from `[sqlState, sql, message?]`. */
export function refusals(...entries) {
  return entries.map(([sqlState, sql, message]) => ({ name: `${sqlState}: ${sql}`, sql, sqlState, message }));
}
