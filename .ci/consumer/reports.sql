-- name: spending
SELECT city, SUM(total) AS spent FROM orders WHERE total > :least GROUP BY city;
