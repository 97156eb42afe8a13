// Usage: node spec/fuzzing/run.js [--mutants N] [--seed N] [--run PERCENT] [FILE.sql or FILE.jsonl]...
import { parseArgs } from 'node:util';
import { Fuzzer, isShort } from './fuzz.js';
import { generatedScript, scriptOfFile, scriptsOfSpecs } from './scripts.js';

const numberOption = (value) => ({ type: 'string', default: String(value) });
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { mutants: numberOption(100_000), seed: numberOption(1), run: numberOption(10) },
});
const seed = Number(values.seed);
const generated = Array.from({ length: 30 }, (_, i) => generatedScript(seed + i));
const scripts = [...scriptsOfSpecs(), ...generated].map((statements) => ({ statements, dialect: 'furlong' }));
positionals.forEach((path, i) =>
  scripts.push({ statements: scriptOfFile(path), dialect: (seed + i) % 2 ? 'derby' : 'furlong' }),
);

const perStatement = Number(values.mutants) / scripts.flatMap(({ statements }) => statements.filter(isShort)).length;
const fuzzer = new Fuzzer(seed * 1_000_000, Number(values.run));
let reported = 0;
for (const { statements, dialect } of scripts) {
  fuzzer.fuzz(statements, dialect, perStatement);
  for (const fault of fuzzer.describeFaults().slice(reported)) console.log(`Fault ${++reported}: ${fault}\n`);
  console.error(`${fuzzer.counts.mutants} mutants, ${reported} faults`);
}
console.table(fuzzer.counts);
process.exitCode = reported > 0 ? 1 : 0;
