CREATE TABLE stock (
  sku VARCHAR(20) PRIMARY KEY,
  onHand INTEGER NOT NULL CHECK (onHand >= 0)
);

CREATE TABLE movements (
  id INTEGER GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  sku VARCHAR(20) NOT NULL REFERENCES stock,
  change INTEGER NOT NULL
);

CREATE TRIGGER logMovement AFTER UPDATE OF onHand ON stock
REFERENCING OLD AS earlier NEW AS later FOR EACH ROW
INSERT INTO movements (sku, change)
VALUES (later.sku, later.onHand - earlier.onHand);
