// In the column layout, an expression of one text column is evaluated once for each of its values.
import { runInEveryLayout, table } from './support.js';

describe('operators: text columns', () => {
  runInEveryLayout(
    [
      { sql: "SELECT n FROM t WHERE word LIKE 'a%'", rows: [[1], [2], [5]] },
      { sql: "SELECT n FROM t WHERE word LIKE 'a'", rows: [[1], [5]] },
      { sql: "SELECT n FROM t WHERE COALESCE(word, 'a') = 'a'", rows: [[1], [2], [3], [5]] },
      { sql: 'SELECT n FROM t WHERE word = :word', params: { word: 'absent' }, rows: [] },
      { sql: 'SELECT COUNT(*) FROM t GROUP BY word', rows: [[3], [1], [1]] },
      {
        sql: "SELECT word || '.', COUNT(*) FROM t GROUP BY word || '.'",
        rows: [
          ['a.', 2],
          ['a .', 1],
          [null, 1],
          ['7.', 1],
        ],
      },
      {
        name: 'a value that no row reaches raises no error',
        sql: 'SELECT n FROM t WHERE n = 4 AND CAST(word AS INT) = 7',
        rows: [[4]],
      },
      {
        name: 'the dictionaries of two tables number their values differently',
        sql: 'SELECT n, m FROM t JOIN u ON t.word = u.word',
        rows: [
          [1, 2],
          [2, 2],
          [4, 1],
          [5, 2],
        ],
      },
      {
        name: 'a padded row is not the row whose position it has',
        sql: "SELECT m FROM u LEFT JOIN t ON n = m + 3 WHERE COALESCE(t.word, 'none') = 'none'",
        rows: [[3]],
      },
      {
        name: 'a subquery starts afresh for each outer row',
        sql: 'SELECT m, (SELECT COUNT(DISTINCT word) FROM t WHERE n > m + 1) FROM u',
        rows: [
          [1, 2],
          [2, 2],
          [3, 1],
        ],
      },
    ],
    {
      schema: [
        'CREATE TABLE t (n INT NOT NULL, word VARCHAR(9))',
        'CREATE TABLE u (m INT NOT NULL, word CHAR(3) NOT NULL)',
      ],
      tables: {
        t: table('n word', [1, 'a'], [2, 'a '], [3, null], [4, '7'], [5, 'a']),
        u: table('m word', [1, '7'], [2, 'a'], [3, 'b']),
      },
    },
  );
});
