-- name: warmingUp
-- Each month's mean, its change, and its rank in the year.
WITH months AS (
  SELECT station, MONTH(takenOn) AS month, AVG(celsius) AS mean
  FROM readings
  GROUP BY station, month
)
SELECT station, month, ROUND(mean, 1) AS mean,
       ROUND(mean - LAG(mean) OVER (
         PARTITION BY station ORDER BY month), 1) AS change,
       RANK() OVER (
         PARTITION BY station ORDER BY mean DESC) AS warmest
FROM months
ORDER BY station, month;
