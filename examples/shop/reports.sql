-- name: topCustomers
-- The biggest spenders since a date.
SELECT c.fullName, SUM(o.total) AS spent
FROM customers c JOIN orders o ON o.customerId = c.id
WHERE o.placedOn >= :since
GROUP BY c.id, c.fullName ORDER BY spent DESC FETCH FIRST 3 ROWS ONLY;

-- name: quarterlySales
-- Each quarter's sales, and the change on the quarter before.
WITH quarters AS (
  SELECT DATE_TRUNC('quarter', placedOn) AS quarter, COUNT(*) AS orders, SUM(total) AS sales
  FROM orders GROUP BY quarter
)
SELECT quarter, orders, sales, sales - LAG(sales) OVER (ORDER BY quarter) AS change
FROM quarters ORDER BY quarter;

-- name: quietCities
-- How many customers of each city have ordered nothing since a date.
SELECT COALESCE(c.city, '(unknown)') AS city, COUNT(*) AS customers
FROM customers c
WHERE NOT EXISTS (SELECT * FROM orders o WHERE o.customerId = c.id AND o.placedOn >= :since)
GROUP BY c.city ORDER BY customers DESC;

-- name: addOrder
INSERT INTO orders VALUES (:id, :customerId, :total, :placedOn);
