// SQL text stays text: no name, literal, comment or file name becomes code, or touches a prototype.
import { tokenizer, tokTypes } from 'acorn';
import { expect } from 'chai';
import { compile, connect } from 'furlong';
import { errorOf, importCode, temporaryProject } from '../support/index.js';

const PUNCTUATION = [
  `'; injected(); '`,
  `"; injected(); "`,
  '`${injected()}`',
  '*/ injected(); /*',
  '\ninjected();//',
  '\rinjected();//',
  '\u2028injected();//',
  '\u2029injected();//',
  '</script><!--',
  '//# sourceMappingURL=x',
  '\\',
  "$& $` $' $1",
  '\0\ud800',
  '0',
  '-1',
];
const INHERITED = ['__proto__', 'constructor', 'prototype', 'toString', 'hasOwnProperty', 'toJSON', 'then', 'length'];
const KEYWORDS = ['class', 'await', 'yield', 'arguments', 'eval', 'this', 'undefined', 'NaN', 'string', 'readonly'];
const OUR_OWN = ['runtime', 'out', 'row', 'sources', 'params', 'query', 'write', 'host', 'tables', 'transaction'];
const GLOBALS = ['Math', 'Object', 'Array', 'Map', 'Date', 'Iterable', 'Uint8Array', 'Database', 'Activation'];
const WORDS = [...INHERITED, ...KEYWORDS, ...OUR_OWN, ...GLOBALS];

const quoted = (text) => `"${text.replaceAll('"', '""')}"`;
const literal = (text) => `'${text.replaceAll("'", "''")}'`;
/** Unlike an object literal or an assignment, this takes any key as an own property. */
const only = (key, value) => Object.fromEntries([[key, value]]);
const asJson = (value) => JSON.stringify(value);

function prototypes() {
  const all = [Object, Array, Function, String, Map].flatMap((type) => [type, type.prototype]);
  return all.map((object) => Object.getOwnPropertyDescriptors(object));
}

/** A schema and statements that have `text` in every place that takes a name or a string. */
function sqlWith(text) {
  const [name, string] = [quoted(text), literal(text)];
  const comment = `/* ${text.replaceAll(/\*\/|\/\*/g, '')} */ -- ${text.replaceAll(/[\r\n]/g, '')}`;
  const schema = `
    CREATE TABLE ${name} (${name} TEXT CONSTRAINT ${name} PRIMARY KEY CHECK (${name} <> ''),
                          nested ROW(${name} TEXT), doc JSON, note TEXT DEFAULT ${string});
    CREATE SCHEMA ${quoted(`${text}.`)};
    CREATE TABLE ${quoted(`${text}.`)}.${name} (${name} TEXT);
    CREATE SEQUENCE ${name};
    CREATE TRIGGER ${name} AFTER INSERT ON ${name} REFERENCING NEW AS ${name} FOR EACH ROW
      INSERT INTO ${quoted(`${text}.`)}.${name} VALUES (${name}.${name});`;
  const statements = {
    read: `SELECT ${name}.${name}, ${comment}\n nested, doc, (nested).${name} AS field, doc ->> ${string} AS member
           FROM ${name} WHERE ${name} IN (${string}, 'other') OR ${name} LIKE ${string}`,
    group: `WITH w (${name}) AS (SELECT ${name} FROM APP.${name})
            SELECT ARRAY_AGG(ROW(${name}.${name} AS ${name})) AS ${name}
            FROM w ${name} JOIN w USING (${name}) GROUP BY ${name} ORDER BY ${name}.${name}`,
    add: `INSERT INTO ${name} (${name}, nested, doc) VALUES (?, ?, ?) RETURNING note AS ${name}`,
    audit: `SELECT * FROM ${quoted(`${text}.`)}.${name}`,
  };
  const named = Object.entries(statements).map(([key, sql]) => `-- name: ${key}\n${comment}\n${sql};`);
  return { schema, statements, file: `${schema}\n${named.join('\n')}` };
}

function expectOnlyText({ code, types, map }) {
  // The word may name a variable that holds the text, but nothing calls it.
  const tokens = [...tokenizer(code, { ecmaVersion: 2022, sourceType: 'module' })];
  const isCalled = ({ type, value }, i) =>
    type === tokTypes.name && value === 'injected' && tokens[i + 1].type === tokTypes.parenL;
  expect(tokens.some(isCalled)).to.equal(false);
  expect(code).not.to.match(/<\/script|<!--|^\s*\/\/[#@] sourceMappingURL=x/im);
  expect(types).not.to.match(/[\u2028\u2029]/);
  expect(JSON.parse(map).version).to.equal(3);
}

describe('hostile text', function () {
  this.timeout(120_000);
  const project = temporaryProject();
  const untouched = prototypes();
  afterEach(() => expect(prototypes()).to.deep.equal(untouched));

  const declarations = [];
  function declare(types) {
    declarations.push(`hostile${declarations.length}.d.ts`);
    project.write(declarations.at(-1), types);
  }

  for (const text of [...PUNCTUATION, ...WORDS]) {
    it(`keeps ${JSON.stringify(text)} as a name, a literal, a comment and a file name`, async () => {
      const { schema, statements, file } = sqlWith(text);
      const value = only(text, text);
      const row = { ...value, nested: value, doc: value };
      const read = asJson([{ ...row, field: text, member: text }]);
      const grouped = asJson([only(text, [value])]);
      const stats = only(text, { rows: 9, columns: only(text, { distinct: 9, min: text }) });

      const output = compile(file, { fileName: text, stats });
      expectOnlyText(output);
      declare(output.types);
      const module = await importCode(output.code);
      expect(asJson(module.read.all(only(text, [row])))).to.equal(read);
      expect(asJson(module.group.all(only(text, [row])))).to.equal(grouped);
      expect(errorOf(() => module.read.all({})).sqlState).to.equal('42X05');
      expect(errorOf(() => module.read.all(only(text, [{}]))).sqlState).to.equal('23502');

      const database = module.createDatabase();
      expect(asJson(module.add.all(database, [text, value, value]))).to.equal(asJson([value]));
      const restored = module.createDatabase();
      restored.restore(JSON.parse(asJson(database.snapshot())));
      expect(asJson(module.read.all(restored))).to.equal(read);
      expect(asJson(module.audit.all({ ...restored.tables }))).to.equal(asJson([value]));
      expect(asJson(module.read.all(module.createDatabase(only(text, [row]))))).to.equal(read);

      const connection = connect();
      connection.exec(schema);
      connection.execute(statements.add, [text, value, value]);
      expect(asJson(connection.prepare(statements.group).all())).to.equal(grouped);

      const inferring = connect();
      inferring.attach(text, [{ ...value, nested: value }]);
      expect(asJson(inferring.prepare(`SELECT * FROM ${quoted(text)}`).all())).to.equal(
        asJson([{ ...value, nested: value }]),
      );
    });
  }

  for (const word of WORDS) {
    it(`keeps ${word} as a schema, a parameter and an export`, async () => {
      const name = quoted(word);
      const schema = `CREATE SCHEMA ${name}; CREATE TABLE ${name}.${name} (${name} DOUBLE) WITH (layout = 'columns');`;
      const sql = `SELECT ABS(${name}) AS ${name} FROM ${name}.${name} WHERE :${word} IS NULL OR ${name} < :${word}`;
      const isReserved = ['class', 'await', 'yield', 'arguments', 'eval', 'this', 'undefined'].includes(word);
      if (isReserved) expect(errorOf(() => compile(`-- name: ${word}\nVALUES 1`)).sqlState).to.equal('42602');
      const exported = isReserved ? 'find' : word;
      const output = compile(`${schema}\n-- name: ${exported}\n${sql}`);
      declare(output.types);
      const module = await importCode(output.code);
      const sources = only(word, only(word, [only(word, -1), only(word, 2), {}]));
      for (const source of [sources, module.createDatabase(sources)]) {
        expect(asJson(module[exported].all(source, only(word, 0)))).to.equal(asJson([only(word, 1)]));
        expect(module[exported].values(source, {})).to.deep.equal([[1], [2], [null]]);
      }
    });
  }

  it('declares all of these in valid TypeScript', () => {
    expect(project.typeErrors(...declarations)).to.equal('');
  });
});
