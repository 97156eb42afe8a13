import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { parseXml, xmlPath, xmlQuery, serializeXml } from 'furlong/xml';
import { pathToFileURL } from 'node:url';
import { join } from 'node:path';
import { errorOf, importSql, runCases, temporaryProject } from '../../support/index.js';

const parsed = (text) => `XMLPARSE(DOCUMENT '${text}' PRESERVE WHITESPACE)`;
const queried = (path, value = 'doc') => `XMLQUERY('${path}' PASSING BY REF ${value} EMPTY ON EMPTY)`;
const serialized = (value) => `XMLSERIALIZE(${value} AS VARCHAR(200))`;
const select = (path) => `SELECT ${serialized(queried(path))} FROM books WHERE id = 1`;

const BOOK = '<book lang="en"><title>Tides</title><part n="1"/><part n="2">ebb</part></book>';
const TABLE = 'CREATE TABLE books (id INTEGER, doc XML);';
const schema = `${TABLE} INSERT INTO books VALUES (1, ${parsed(BOOK)}), (2, ${parsed('<book/>')}), (3, NULL)`;

const SHARED = [
  {
    name: 'searches documents',
    steps: [
      {
        sql: `SELECT id, XMLEXISTS('//part[@n > 1]' PASSING BY REF doc) FROM books`,
        rows: [
          [1, true],
          [2, false],
          [3, null],
        ],
      },
      { sql: select('/'), rows: [[BOOK]] },
      { sql: select('//part[2] | //title'), rows: [['<title>Tides</title><part n="2">ebb</part>']] },
      { sql: select('sum(//@n) div 2'), rows: [['1.5']] },
      { sql: select('//missing'), rows: [['']] },
      {
        sql: `VALUES XMLSERIALIZE(XMLPARSE(DOCUMENT CAST(? AS CLOB) PRESERVE WHITESPACE) AS CHAR(6))`,
        params: ['<a></a>'],
        rows: [['<a/>  ']],
      },
    ],
  },
  {
    name: 'stores only whole documents',
    steps: [
      { sql: `INSERT INTO books SELECT 4, ${queried('/')} FROM books WHERE id = 1`, changes: 1 },
      { sql: `INSERT INTO books SELECT 5, ${queried('/book')} FROM books`, sqlState: '2200L' },
      { sql: `UPDATE books SET doc = ${queried('1')}`, sqlState: '2200L' },
      { sql: `INSERT INTO books VALUES (6, ${parsed('<a>')})`, sqlState: '2200M' },
    ],
  },
  {
    name: 'refuses what cannot work',
    steps: [
      { sql: select('//@n'), sqlState: '2200W' },
      { sql: `SELECT XMLEXISTS('.' PASSING BY REF ${queried('/book')}) FROM books`, sqlState: '2200V' },
      ...['//[', '//x:a', 'nope()', '$v', ''].map((path) => ({
        sql: select(path),
        sqlState: '10000',
        location: { column: 30 },
      })),
      { sql: select('1 | 2'), sqlState: '10000' },
      { sql: 'SELECT XMLEXISTS(CHAR(id) PASSING BY REF doc) FROM books', sqlState: '42Z75' },
      { sql: `SELECT XMLEXISTS('/' PASSING BY REF id) FROM books`, sqlState: '42Z77' },
      { sql: 'SELECT XMLSERIALIZE(doc AS DATE) FROM books', sqlState: '42Z73' },
      { sql: 'SELECT XMLSERIALIZE(doc AS VARCHAR(9)) FROM books', sqlState: '22001' },
      { sql: `VALUES ${serialized('1')}`, sqlState: '42X25' },
    ],
  },
];

describe('XML', () => {
  describe('in the derby dialect', () => {
    const steps = [
      { sql: 'SELECT * FROM books', sqlState: '42Z71' },
      { sql: 'INSERT INTO books VALUES (4, ?)', sqlState: '42Z70' },
      { sql: `VALUES ${serialized('XMLPARSE(DOCUMENT ? PRESERVE WHITESPACE)')}`, sqlState: '42Z79' },
    ];
    runCases([...SHARED, { name: 'is neither a parameter nor a result', steps }], {
      schema,
      options: { dialect: 'derby' },
    });
  });

  describe('in the default dialect', () => {
    const ALL = 'SELECT doc FROM books';
    runCases(
      [
        ...SHARED,
        {
          name: 'is a string as a parameter and as a result',
          steps: [
            {
              sql: 'UPDATE books SET doc = :doc WHERE id = 2 RETURNING doc',
              params: { doc: "<a  b='1'></a>" },
              rows: [['<a b="1"/>']],
            },
            { sql: 'UPDATE books SET doc = :doc', params: { doc: 'text' }, sqlState: '2200M' },
            { sql: `SELECT ${queried('string(//title)')} FROM books WHERE id = 1`, rows: [['Tides']] },
          ],
        },
        {
          name: "is read from the caller's rows",
          schema: TABLE,
          tables: { books: [{ doc: '<a></a>' }, {}] },
          sql: ALL,
          rows: [['<a/>'], [null]],
        },
        {
          name: "is checked in the caller's rows",
          schema: TABLE,
          tables: { books: [{ doc: '<a/>' }, { doc: '<a>' }] },
          modes: ['arrays', 'connection'],
          sql: ALL,
          sqlState: '2200M',
          message: /books\[1\]\.doc/,
        },
      ],
      { schema },
    );
  });

  const RESULTS = [
    ['<?xml version="1.0"?><!--c--><a z="1" b="2"><?go?></a>', '/', '<!--c--><a b="2" z="1"><?go?></a>'],
    ['<!DOCTYPE a [<!ENTITY e "hi"><!ATTLIST a z CDATA "1">]><a>&e;</a>', '/', '<a z="1">hi</a>'],
    ['<a b="&#10;&#9;>">&#13;]]&gt;😀</a>', '/', '<a b="&#10;&#9;&gt;">&#13;]]&gt;&#128512;</a>'],
    ['<a>x<![CDATA[<y>]]>z</a>', '/a', '<a>x<![CDATA[<y>]]>z</a>'],
    ['<a>x<![CDATA[y]]>z</a>', 'count(//text())', '1'],
    ['<a xmlns="u" xmlns:q="w"><b/></a>', '/*/*', '<b xmlns="u"/>'],
    ['<a xmlns:q="w"><b q:c="1"><q:d/></b></a>', '/a/b', '<b xmlns:q="w" q:c="1"><q:d/></b>'],
    ['<a xmlns="u"><b xmlns=""/></a>', '/', '<a xmlns="u"><b xmlns=""/></a>'],
    ['<a xmlns:p="u" b="1"/>', 'concat(count(//@*), count(/a/namespace::*))', '12'],
    ['<a xml:lang="en-GB"><b/></a>', 'concat(count(//b[lang("en")]), /a/@xml:lang)', '1en-GB'],
    ['<a><?go now?></a>', 'name(//processing-instruction("go"))', 'go'],
    ['<a/>', '/A', ''],
    [
      '<a><b/><c><d/></c><e/></a>',
      'concat(name(//e/preceding::*[1]), name((//e/preceding::*)[1]), name(//d/ancestor::*[1]))',
      'dbc',
    ],
    ['<a><b n="1"/><b/><b n="2"/></a>', '/a/b[@n][last()][position() = count(/a)]', '<b n="2"/>'],
    [`<a>${'<b/>'.repeat(50)}</a>`, `count(/a${'/b/..'.repeat(20)})`, '1'],
    [`<a>${'<b/>'.repeat(20_000)}</a>`, 'count(//b | //a)', '20001'],
  ];
  for (const [text, path, result] of RESULTS) {
    it(`gives ${result} for ${path.slice(0, 40)} of ${text.slice(0, 60)}`, () => {
      expect(serializeXml(xmlQuery(parseXml(text), xmlPath(path)))).to.equal(result);
    });
  }

  it('is checked when a database is loaded, and survives a snapshot', async () => {
    const { createDatabase, docs } = await importSql(`${TABLE}\n-- name: docs\nSELECT doc FROM books`);
    expect(errorOf(() => createDatabase({ books: [{ doc: '<a>' }] })).message).to.match(/^books\[0\]\.doc: /);
    const copy = createDatabase();
    copy.restore(JSON.parse(JSON.stringify(createDatabase({ books: [{ doc: BOOK }] }).snapshot())));
    expect(docs.all(copy)).to.deep.equal([{ doc: BOOK }]);
  });

  it('bounds the expansion of entities', () => {
    const entities = Array.from({ length: 12 }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`).join('');
    for (const root of ['<a>&e12;</a>', '<a b="&e12;"/>']) {
      expect(errorOf(() => parseXml(`<!DOCTYPE a [<!ENTITY e0 "x">${entities}]>${root}`)).sqlState).to.equal('2200M');
    }
  });

  it('bounds the depth of a document', () => {
    const nested = (depth) => `${'<a>'.repeat(depth)}x${'</a>'.repeat(depth)}`;
    expect(serializeXml(xmlQuery(parseXml(nested(1000)), xmlPath('string(/)')))).to.equal('x');
    expect(errorOf(() => parseXml(nested(1001))).sqlState).to.equal('54001');
  });

  describe('in a project', () => {
    const project = temporaryProject();
    const bundle = (entry) =>
      buildSync({ entryPoints: [join(project.folder, entry)], bundle: true, format: 'esm', write: false })
        .outputFiles[0].text;

    it('never loads an external entity', () => {
      project.write('outside.txt', 'outside');
      const url = pathToFileURL(join(project.folder, 'outside.txt'));
      expect(parseXml(`<!DOCTYPE a [<!ENTITY e SYSTEM "${url}">]><a>&e;</a>`)).to.equal('<a/>');
      expect(parseXml(`<!DOCTYPE a SYSTEM "${url}"><a/>`)).to.equal('<a/>');
    });

    it('is bundled only with the modules that use it, and runs without eval', () => {
      project.build('plain.sql', 'SELECT id FROM books', { schema: TABLE });
      expect(bundle('plain.sql.js')).not.to.match(/slimdom|xpath|parseXml/i);
      project.build('title.sql', `SELECT ${queried('string(//title)')} AS title FROM books`, { schema: TABLE });
      project.write(
        'main.js',
        `import q from './title.sql.js'; console.log(q.get({ books: [{ doc: '${BOOK}' }] }).title);`,
      );
      project.write('bundle.js', bundle('main.js'));
      for (const file of ['main.js', 'bundle.js']) {
        expect(project.node('--disallow-code-generation-from-strings', file).stdout, file).to.equal('Tides\n');
      }
    });
  });
});
