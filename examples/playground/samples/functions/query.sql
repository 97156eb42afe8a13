-- name: commonWords
-- slug and wordsOf are JavaScript: see the Data tab.
SELECT w.word, COUNT(*) AS uses,
       STRING_AGG(slug(p.title), ', ' ORDER BY p.id) AS posts
FROM posts p, TABLE (wordsOf(p.title)) w
WHERE LENGTH(w.word) > 3
GROUP BY w.word
HAVING COUNT(*) > 1
ORDER BY uses DESC, w.word;
