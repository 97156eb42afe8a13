CREATE TABLE customers (
  id INTEGER PRIMARY KEY,
  fullName VARCHAR(80) NOT NULL,
  city VARCHAR(40)
);

CREATE TABLE orders (
  id INTEGER PRIMARY KEY,
  customerId INTEGER NOT NULL REFERENCES customers,
  total DECIMAL(10,2) NOT NULL CHECK (total > 0),
  placedOn DATE NOT NULL
);
