-- name: slowPages
-- Joins and groups half a million objects, with no index and no loading.
SELECT p.section,
       COUNT(*) AS requests,
       COUNT(*) FILTER (WHERE r.status >= 500) AS failures,
       ROUND(AVG(r.millis), 1) AS meanMillis
FROM requests r JOIN pages p ON p.id = r.pageId
WHERE r.millis > :slowerThan
GROUP BY p.section
ORDER BY requests DESC;
