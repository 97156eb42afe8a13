import { expect } from 'chai';
import { data, statements } from '../../../dist/codegen/builder/index.js';
import { print } from '../../../dist/codegen/output/print.js';

describe('printed code', () => {
  it('has a blank line around functions, but not between short constants', () => {
    expect(print(statements`const a = 1; const b = 2; function f() {} const c = 3;`)).to.equal(
      'const a = 1;\nconst b = 2;\n\nfunction f() {}\n\nconst c = 3;\n',
    );
  });

  it('keeps a short object on one line, and gives each of several a line', () => {
    expect(print(statements`const a = ${data([{ x: 1, y: [2, 3] }, { x: -1 }])};`)).to.equal(
      'const a = [\n  { x: 1, y: [2, 3] },\n  { x: -1 }\n];\n',
    );
  });

  it('gives each property of a long object a line', () => {
    const long = 'x'.repeat(200);
    expect(print(statements`const a = ${data({ long, n: 1 })};`)).to.equal(
      `const a = {\n  long: "${long}",\n  n: 1\n};\n`,
    );
  });
});
