-- name: partsOf
-- Everything that goes into a product, however deep.
WITH RECURSIVE needed (part, path, quantity) AS (
  SELECT part, part, quantity FROM assemblies WHERE whole = :product
  UNION ALL
  SELECT a.part, n.path || ' / ' || a.part, n.quantity * a.quantity
  FROM needed n JOIN assemblies a ON a.whole = n.part
)
SELECT path, quantity FROM needed ORDER BY path;
