// What a page downloads: a generated module with the runtime that it needs, minified and gzipped.
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { gzipSync } from 'node:zlib';
import { temporaryProject } from '../support/index.js';

const NOTES = `
  CREATE TABLE notes (
    id INTEGER PRIMARY KEY,
    title VARCHAR(80) NOT NULL,
    price DECIMAL(10,2) NOT NULL,
    writtenOn DATE NOT NULL,
    status VARCHAR(10) NOT NULL DEFAULT 'open'
  );
  -- name: add
  INSERT INTO notes (id, title, price, writtenOn) VALUES (:id, :title, :price, :writtenOn);
  -- name: find
  SELECT * FROM notes WHERE id = :id;`;

const TOURS = `
  CREATE TABLE venues (id INTEGER PRIMARY KEY, country VARCHAR(20) NOT NULL);
  CREATE TABLE concerts (
    id INTEGER PRIMARY KEY,
    venueId INTEGER NOT NULL REFERENCES venues,
    heldOn DATE NOT NULL,
    seats INTEGER NOT NULL
  );
  CREATE TABLE tickets (
    concertId INTEGER NOT NULL REFERENCES concerts,
    seat INTEGER NOT NULL,
    price DECIMAL(15,2) NOT NULL,
    fee DECIMAL(15,2) NOT NULL,
    soldOn DATE NOT NULL,
    PRIMARY KEY (concertId, seat)
  );
  -- name: bestConcerts
  SELECT t.concertId, c.heldOn, c.seats, SUM(t.price * (1 + t.fee)) AS takings
  FROM venues v JOIN concerts c ON c.venueId = v.id JOIN tickets t ON t.concertId = c.id
  WHERE v.country = 'Norway' AND c.heldOn < DATE('2026-07-01') AND t.soldOn > DATE('2026-01-01')
  GROUP BY t.concertId, c.heldOn, c.seats
  ORDER BY takings DESC, c.heldOn, t.concertId
  FETCH FIRST 5 ROWS ONLY;`;

describe('a bundle', () => {
  const project = temporaryProject();
  function bundle(sql, names) {
    project.build('app.sql', sql);
    const stdin = { contents: `export { ${names} } from './app.sql.js';`, resolveDir: project.folder };
    const built = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false, metafile: true });
    const [{ inputs }] = Object.values(built.metafile.outputs);
    const files = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
    return { files: files.join('\n'), bytes: gzipSync(built.outputFiles[0].contents).length };
  }

  it('of a query holds no storage code', () => {
    expect(bundle(NOTES, 'find').files)
      .to.match(/runtime\/activation/)
      .and.not.match(/runtime\/storage/);
  });

  it('of a join of three tables, grouped and ranked, is at most 6 KB', () => {
    expect(bundle(TOURS, 'bestConcerts').bytes).to.be.at.most(6000);
  });

  it('of a Database, an insert and a lookup is at most 15 KB, without the column layout or range scans', () => {
    const { files, bytes } = bundle(NOTES, 'createDatabase, add, find');
    expect(files)
      .to.match(/hash-index/)
      .and.not.match(/storage\/columns|ordered-index/);
    expect(bytes).to.be.at.most(15_000);
  });
});
