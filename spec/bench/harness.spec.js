import { expect } from 'chai';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { findDifference } from '../../bench/harness/answers.js';
import { fillMarkers } from '../../bench/report/docs.js';
import { suites } from '../../bench/suites/index.js';
import { generateData } from '../../bench/workload/data.js';
import { queries } from '../../bench/workload/index.js';

describe('the benchmark', () => {
  const bench = (...args) => spawnSync(process.execPath, ['bench/main.js', ...args], { encoding: 'utf8' });

  it('generates data that depends only on the seed', () => {
    const data = generateData({ size: 200, seed: 1 });
    expect(data.plays).to.have.length(200);
    expect(generateData({ size: 200, seed: 1 })).to.deep.equal(data);
    expect(generateData({ size: 200, seed: 2 })).not.to.deep.equal(data);
  });

  it('forgives the rounding of doubles, and nothing else', () => {
    expect(findDifference([[0.1 + 0.2, 'a', null]], [[0.3, 'a', null]])).to.equal(undefined);
    expect(findDifference([[7e12]], [[7e12 + 1]])).to.match(/^row 1/);
    expect(findDifference([[1], [0]], [[1], [null]])).to.match(/^row 2/);
    expect(findDifference([[NaN]], [[1.5]])).to.match(/^row 1/);
    expect(findDifference([[1, 2]], [[1]])).to.match(/^row 1/);
    expect(findDifference([], [[1]])).to.equal('0 rows instead of 1');
  });

  it('has a place in the docs for each suite, which a later run fills again', () => {
    const page = readFileSync('docs/performance.md', 'utf8');
    for (const suite of Object.keys(suites)) {
      const filled = fillMarkers(fillMarkers(page, suite, 'EARLIER'), suite, 'LATER');
      expect(filled).to.include('LATER').and.not.include('EARLIER');
    }
  });

  it('gets the same answers on arrays and on columns', () => {
    const { status, stdout } = bench('--suites=queries', '--engines=no-stats,columns', '--size=2000', '--runs=1');
    expect(stdout).to.match(new RegExp(`Furlong columns +\\| +${queries.length} of ${queries.length} `));
    expect(status).to.equal(0);
  });

  it('refuses an unknown engine and names the known ones', () => {
    const { status, stderr } = bench('--engines=oracle');
    expect(stderr).to.include("'oracle' is not one of duckdb");
    expect(status).to.equal(1);
  });
});
