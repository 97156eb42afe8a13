-- name: topCustomers
-- The biggest spenders since a date, in some cities.
SELECT c.fullName, c.city,
       COUNT(*) AS orders, SUM(o.total) AS spent
FROM customers c
JOIN orders o ON o.customerId = c.id
WHERE o.placedOn >= :since AND c.city IN (:cities)
GROUP BY c.id, c.fullName, c.city
ORDER BY spent DESC
LIMIT 4;
