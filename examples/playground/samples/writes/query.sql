-- name: receive
INSERT INTO stock (sku, onHand) VALUES (:sku, :quantity)
ON CONFLICT (sku)
DO UPDATE SET onHand = stock.onHand + excluded.onHand
RETURNING sku, onHand;

-- name: sell
-- Sell more than there is, and the CHECK refuses.
UPDATE stock SET onHand = onHand - :sold WHERE sku = :sku;

-- name: history
SELECT id, sku, change FROM movements ORDER BY id;
