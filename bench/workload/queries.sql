-- Every result has one row or a total order, so that answers compare row by row.

-- name: scan
-- Aggregates of a whole table
SELECT COUNT(*) AS n, COUNT(p.rating) AS rated, AVG(p.latency) AS meanLatency, MAX(p.heard) AS longest
FROM plays p;

-- name: filter
-- A timestamp range, an IN list and a double
SELECT COUNT(*) AS n, SUM(p.heard) AS secondsHeard
FROM plays p
WHERE p.playedAt >= TIMESTAMP '2025-03-01 00:00:00' AND p.playedAt < TIMESTAMP '2025-06-01 00:00:00'
  AND p.device IN ('phone', 'car') AND p.latency > 40;

-- name: like
-- LIKE with inner wildcards
SELECT COUNT(*) AS n
FROM listeners l
WHERE l.email LIKE '%an%@%mail.example' OR l.email LIKE 'mi_a%';

-- name: fewGroups
-- Six groups, by a string
SELECT p.device, COUNT(*) AS n, AVG(p.latency) AS meanLatency, SUM(CASE WHEN p.rating >= 4 THEN 1 ELSE 0 END) AS liked
FROM plays p
GROUP BY p.device
ORDER BY p.device;

-- name: decimals
-- Decimal arithmetic, by a nullable key
SELECT COALESCE(y.coupon, 'none') AS offer, SUM(y.amount) AS net, SUM(y.amount * (1 + y.taxRate)) AS gross
FROM payments y
WHERE y.paidOn >= DATE '2025-02-01'
GROUP BY y.coupon
ORDER BY offer;

-- name: manyGroups
-- Nearly a group per row, by an integer and a string
SELECT p.listenerId, p.trackCode, COUNT(*) AS n, SUM(p.heard) AS secondsHeard
FROM plays p
GROUP BY p.listenerId, p.trackCode
ORDER BY n DESC, p.listenerId, p.trackCode
LIMIT 20;

-- name: countDistinct
-- COUNT(DISTINCT) of sparse integers in each group
SELECT p.device, COUNT(DISTINCT p.listenerId) AS audience
FROM plays p
GROUP BY p.device
ORDER BY p.device;

-- name: distinctRows
-- SELECT DISTINCT on two strings
SELECT COUNT(*) AS n
FROM (SELECT DISTINCT p.trackCode, p.device FROM plays p) d;

-- name: integerJoin
-- A join on sparse integers
SELECT l.city, COUNT(*) AS n, SUM(p.heard) AS secondsHeard
FROM plays p JOIN listeners l ON p.listenerId = l.id
WHERE l.tier <> 'free' AND l.city IS NOT NULL
GROUP BY l.city
ORDER BY l.city;

-- name: stringJoin
-- A join on strings
SELECT t.artistId, COUNT(*) AS skips
FROM plays p JOIN tracks t ON p.trackCode = t.code
WHERE p.heard * 4 < t.duration
GROUP BY t.artistId
ORDER BY skips DESC, t.artistId
LIMIT 10;

-- name: starJoin
-- Four tables, with filters on three
SELECT a.genre, l.tier, COUNT(*) AS n
FROM plays p
  JOIN tracks t ON p.trackCode = t.code
  JOIN artists a ON t.artistId = a.id
  JOIN listeners l ON p.listenerId = l.id
WHERE a.genre IN ('jazz', 'folk', 'soul') AND t.releasedOn >= DATE '2015-01-01' AND l.joinedOn < DATE '2023-01-01'
GROUP BY a.genre, l.tier
ORDER BY a.genre, l.tier;

-- name: outerJoin
-- A left join under two groupings
SELECT c.paid, COUNT(*) AS n
FROM (
  SELECT l.id, COUNT(y.id) AS paid
  FROM listeners l LEFT JOIN payments y ON l.id = y.listenerId AND y.amount > 10
  GROUP BY l.id
) c
GROUP BY c.paid
ORDER BY c.paid;

-- name: semiJoins
-- EXISTS and NOT EXISTS
SELECT l.tier, COUNT(*) AS n
FROM listeners l
WHERE EXISTS (SELECT 1 FROM plays p WHERE p.listenerId = l.id AND p.rating = 5)
  AND NOT EXISTS (SELECT 1 FROM payments y WHERE y.listenerId = l.id AND y.paidOn >= DATE '2025-10-01')
GROUP BY l.tier
ORDER BY l.tier;

-- name: correlated
-- A correlated aggregate
SELECT COUNT(*) AS n, SUM(t.duration) AS seconds
FROM tracks t
WHERE t.duration > (SELECT 2 * AVG(p.heard) FROM plays p WHERE p.trackCode = t.code);

-- name: topN
-- The 25 largest doubles
SELECT p.id, p.latency, p.playedAt
FROM plays p
ORDER BY p.latency DESC, p.id
LIMIT 25;

-- name: sortNumbers
-- A full sort on numbers, every row returned
SELECT y.id, y.amount
FROM payments y
ORDER BY y.amount DESC, y.id;

-- name: sortText
-- A full sort on text, every row returned
SELECT t.title, t.code
FROM tracks t
ORDER BY t.title, t.code;

-- name: windowRank
-- ROW_NUMBER, to find each listener's latest play
SELECT r.device, COUNT(*) AS n
FROM (
  SELECT p.device, ROW_NUMBER() OVER (PARTITION BY p.listenerId ORDER BY p.playedAt DESC, p.id) AS place
  FROM plays p
) r
WHERE r.place = 1
GROUP BY r.device
ORDER BY r.device;

-- name: windowFrame
-- A moving sum and LAG
SELECT MAX(w.recent) AS highest, SUM(w.amount - w.earlier) AS growth
FROM (
  SELECT y.amount,
    SUM(y.amount) OVER (PARTITION BY y.listenerId ORDER BY y.paidOn, y.id ROWS BETWEEN 2 PRECEDING AND CURRENT ROW) AS recent,
    LAG(y.amount) OVER (PARTITION BY y.listenerId ORDER BY y.paidOn, y.id) AS earlier
  FROM payments y
) w;

-- name: setOperations
-- UNION, then EXCEPT
SELECT COUNT(*) AS n
FROM (
  SELECT p.listenerId FROM plays p WHERE p.device = 'car'
  UNION
  SELECT y.listenerId FROM payments y WHERE y.coupon IS NOT NULL
  EXCEPT
  SELECT l.id AS listenerId FROM listeners l WHERE l.tier = 'free'
) s;
