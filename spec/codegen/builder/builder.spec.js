import { expect } from 'chai';
import {
  commented,
  identifier,
  js,
  literal,
  member,
  ModuleBuilder,
  objectOf,
  statements,
} from '../../../dist/codegen/builder/index.js';
import { Names } from '../../../dist/codegen/builder/names.js';
import { print } from '../../../dist/codegen/output/print.js';

const evaluate = (expression) => new Function(print(statements`return ${expression};`))();

describe('templates', () => {
  it('keep the precedence of what fills a hole', () => {
    expect(evaluate(js`${js`1 + 2`} * ${-3}`)).to.equal(-9);
  });

  it('splice lists into arguments and statements', () => {
    const body = [...statements`const a = 2;`, ...statements`return Math.max(${[identifier('a'), literal(7)]});`];
    expect(evaluate(js`(() => { ${body} })()`)).to.equal(7);
  });

  for (const text of ['$0', '"; throw 1; //', '`${1}`', '</script>', '\u2028', '__proto__', 'a b']) {
    it(`treat ${JSON.stringify(text)} as text`, () => {
      const object = objectOf([[text, literal(text)]]);
      expect(Object.entries(evaluate(object))).to.deep.equal([[text, text]]);
      expect(evaluate(member(object, text))).to.equal(text);
      const code = print([commented(statements`return ${literal(text)};`[0], `${text}\nthrow 2;`)]);
      expect(new Function(code)()).to.equal(text);
      expect(code).not.to.match(/<\/script|\u2028/);
    });
  }
});

describe('names', () => {
  it('read like their hints, and are never a keyword, a global or taken', () => {
    const names = new Names();
    const hints = ['Order Total', 'FULL_NAME', 'class', 'Math', '1st', '*/', 'row', 'row', 'row2'];
    expect(hints.map((hint) => names.fresh(hint))).to.deep.equal([
      'orderTotal',
      'full_name',
      'class2',
      'math',
      'column1st',
      'value',
      'row',
      'row2',
      'row2_2',
    ]);
  });

  it('of the module differ from those already used in its functions', () => {
    const module = new Names();
    new Names(module).fresh('total');
    expect(module.fresh('total')).to.equal('total2');
  });
});

describe('a function lifted from a block', () => {
  it('receives the variables that it uses', () => {
    const module = new ModuleBuilder({});
    const main = module.name('main');
    module.defineFunction(main, {}, (block) => {
      const [used] = [block.declare('used', js`20`), block.declare('unused', js`0`)];
      block.emit`return ${block.call('outer', undefined, (body) => body.call('inner', undefined, () => js`${used} + 1`))};`;
    });
    const code = print([...module.build(), ...statements`return ${main}();`]);
    expect(code).to.include('function inner(used)').and.to.include('function outer(used)');
    expect(new Function(code)()).to.equal(21);
  });
});
