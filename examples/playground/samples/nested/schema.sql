CREATE TABLE recipes (
  title TEXT NOT NULL,
  timing ROW(prepare INTEGER, cook INTEGER) NOT NULL,
  ingredients ROW(item TEXT, grams INTEGER) ARRAY NOT NULL
);
