import { expect } from 'chai';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readSamples } from '../../examples/playground/samples/read.js';
import { launchChromium } from './chromium.js';

describe('the playground', () => {
  let server, url, browser, page;
  const pageErrors = [];

  const settled = () => page.waitForSelector('body[data-state=done], body[data-state=failed]');
  const texts = (selector) => page.locator(selector).allTextContents();
  const openTab = (name) => page.getByRole('tab', { name }).click();

  async function type(input, text) {
    if (input === 'schema' || input === 'data') await openTab(input);
    await page.locator(`#${input} .cm-content`).focus();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.insertText(text);
  }

  async function run(inputs) {
    for (const [input, text] of Object.entries(inputs)) await type(input, text);
    await page.keyboard.press('ControlOrMeta+Enter');
    await settled();
  }

  const pets = {
    schema: 'CREATE TABLE pets (name VARCHAR(20) NOT NULL, age INTEGER)',
    data: "export const pets = [{ name: 'Rex', age: 9 }, { name: '<b>Tom</b>' }, { name: 'Kit', age: 1 }];",
    params: '{ "least": 2 }',
    query: 'SELECT name, age FROM pets WHERE COALESCE(age, 99) >= :least ORDER BY name',
  };

  before(async () => {
    const env = { ...process.env, PORT: '0' };
    server = spawn(process.execPath, ['examples/playground/serve.js'], { env, stdio: ['ignore', 'pipe', 'inherit'] });
    const started = once(server.stdout, 'data');
    browser = await launchChromium();
    [url] = String(await started).match(/http:\S+/);
    page = await browser.newPage();
    page.on('pageerror', (error) => pageErrors.push(error.message));
    await page.clock.install();
    await page.goto(url);
    await settled();
  });

  afterEach(() => expect(pageErrors.splice(0)).to.deep.equal([]));

  after(async () => {
    server?.kill();
    await browser?.close();
  });

  it('is served on loopback', () => expect(new URL(url).hostname).to.equal('127.0.0.1'));

  for (const { id, title } of readSamples()) {
    it(`runs the example "${title}"`, async () => {
      await page.selectOption('#sample', id);
      await settled();
      expect(await texts('#problems li')).to.deep.equal([]);
      expect(await texts('#results tbody tr')).not.to.deep.equal([]);
      expect(await texts('#plan .actual')).not.to.deep.equal([]);
    });
  }

  it('shows the rows, the plan, the code and the types of what was typed', async () => {
    await run(pets);
    expect(await texts('#results td')).to.deep.equal(['<b>Tom</b>', 'NULL', 'Rex', '9']);
    expect(await texts('#plan .leaf .counts > *')).to.deep.equal(['3', 'est. 3']);
    expect((await texts('#plan .actual'))[0]).to.equal('2');
    await openTab('JavaScript');
    await page.locator('#code').getByText('furlong/runtime').waitFor();
    await openTab('Types');
    await page.locator('#types .cm-line', { hasText: 'age: number | null' }).first().waitFor();
    await openTab('Plan');
  });

  it('runs as one types, and keeps the texts across a reload', async () => {
    await run(pets);
    await type('params', '{ "least": 50 }');
    await page.locator('#summary', { hasText: '1 row ' }).waitFor();
    await page.reload();
    await settled();
    expect(await texts('#results td')).to.deep.equal(['<b>Tom</b>', 'NULL']);
  });

  it('gives back what was typed after a look at an example', async () => {
    await run(pets);
    await page.selectOption('#sample', 'nested');
    await page.selectOption('#sample', { label: 'Your own' });
    await settled();
    expect(await texts('#results td')).to.include('Rex');
  });

  it('applies a write once, though it also counts its rows', async () => {
    await page.selectOption('#sample', 'writes');
    await settled();
    expect(await texts('#results td')).to.deep.equal(['kettle', '14', '1', 'kettle', '10', '2', 'kettle', '-3']);
  });

  describe('marks a fault at its place', () => {
    const faults = [
      { input: 'query', text: 'SELECT name,\n  aeg FROM pets', marked: 'aeg', at: 'query.sql:2' },
      {
        input: 'query',
        text: 'SELECT age / 0 AS n FROM pets',
        marked: 'SELECT age / 0 AS n FROM pets',
        at: 'query.sql:1',
      },
      {
        input: 'schema',
        text: 'CREATE TABLE pets (name TEXT,\n  age INT, age INT)',
        marked: 'age',
        at: 'schema.sql:2',
      },
      {
        input: 'data',
        text: "export const pets = [\n{ name: 'Rex', age: 'old' }];",
        marked: "age: 'old'",
        at: 'data.js:2',
      },
      { input: 'data', text: 'export const pets = [\n\n  nowhere];', marked: 'nowhere', at: 'data.js:3' },
      { input: 'data', text: 'export const pets = [1 2];', marked: '2', at: 'data.js:1' },
      { input: 'params', text: '{ "least": "few" }', marked: '"few"', at: 'params.json:1' },
      { input: 'params', text: '{ "least": few }', marked: 'few', at: 'params.json:1' },
    ];

    before(() => run(pets));

    for (const { input, text, marked, at } of faults) {
      it(`${marked} in ${at}`, async () => {
        await run({ [input]: text });
        const places = await texts('#problems button');
        const marks = await texts(`#${input} .cm-lintRange-error`);
        await run({ [input]: pets[input] });
        expect(places).to.deep.equal([at]);
        expect(marks.join('')).to.equal(marked);
        expect(await texts('.cm-lintRange-error, #problems li')).to.deep.equal([]);
      });
    }
  });

  it('stays alive during a runaway query, which Stop, the time limit or the next edit ends', async () => {
    const runaway = 'SELECT COUNT(*) AS total FROM t a, t b, t c WHERE MOD(a.n + b.n + c.n, 7) = 1';
    await run({
      schema: 'CREATE TABLE t (n INTEGER NOT NULL)',
      data: 'export const t = Array.from({ length: 50000 }, (_, n) => ({ n }));',
      query: 'SELECT MAX(n) AS n FROM t',
    });
    await type('query', runaway);
    await page.locator('#plan .name', { hasText: 'join' }).first().waitFor();
    await page.click('#stop');
    expect(await texts('#problems li')).to.deep.equal(['Stopped.']);

    const restart = async () => {
      await page.click('#run');
      await page.waitForSelector('body[data-state=running]');
    };
    await restart();
    await page.clock.fastForward(10_000);
    expect(await texts('#problems li')).to.deep.equal(['Stopped after 10 seconds.']);

    await restart();
    await run({ query: 'SELECT COUNT(*) AS total FROM t' });
    expect(await texts('#results td')).to.deep.equal(['50000']);
  });

  it('fits a narrow screen', async () => {
    await page.selectOption('#sample', 'joins');
    await settled();
    await page.setViewportSize({ width: 360, height: 700 });
    expect(await page.locator('html').evaluate((root) => root.scrollWidth)).to.equal(360);
  });
});
