-- name: byIngredient
-- Nested objects go in and come out. The Types tab has their shape.
SELECT i.item,
       SUM(i.grams) AS grams,
       ARRAY_AGG(r.title ORDER BY r.title) AS recipes,
       MIN(r.timing.prepare + r.timing.cook) AS quickest
FROM recipes r, UNNEST(r.ingredients) AS i
GROUP BY i.item
ORDER BY grams DESC;
