// The options that several commands share.
import { InvalidArgumentError, Option } from 'commander';

function repeatable(flags: string, description: string): Option {
  return new Option(flags, description).argParser((value, earlier: readonly string[] = []) => [...earlier, value]);
}

function count(flags: string, description: string): Option {
  return new Option(flags, description).argParser((value) => {
    if (!/^\d+$/.test(value)) throw new InvalidArgumentError('It must be a whole number.');
    return Number(value);
  });
}

function delimiterOf(value: string): string {
  if (value === 'tab' || value === '\\t') return '\t';
  if (!/^[^"\r\n]$/.test(value)) throw new InvalidArgumentError('It must be one character, or tab.');
  return value;
}

export function settingOptions(): Option[] {
  return [
    new Option('--dialect <name>', 'derby accepts only what Apache Derby does').choices(['furlong', 'derby']),
    new Option('--encoding <name>', 'the encoding of files that are not Unicode, such as windows-1252'),
    new Option('-c, --config <file>', 'the settings, in place of the nearest furlong.config.json'),
    new Option('--no-config', 'read no config file'),
  ];
}

export function projectOptions(): Option[] {
  return [
    repeatable('-s, --schema <file>', 'a file or folder of DDL; repeat it for several, in order'),
    new Option('--stats <file>', 'statistics for the optimizer, as furlong analyze writes them'),
    new Option('--exact-numbers', 'give BIGINT and DECIMAL in forms that lose no digit'),
    ...settingOptions(),
  ];
}

export function outOption(): Option {
  return new Option('-o, --out <folder>', 'where the modules go, if not beside their sources');
}

export function tableOption(): Option {
  return repeatable('-t, --table <name=file>', "a data file, or - for standard input; without name=, the file's name");
}

export function statementOptions(): Option[] {
  return [
    new Option('-n, --name <name>', 'the statement that has this -- name: comment'),
    repeatable('-p, --param <name=value>', 'the value of a :name marker, or without name= that of the next ?'),
  ];
}

export function formatOptions(): Option[] {
  return [
    new Option('-f, --format <format>', 'how rows are printed')
      .choices(['table', 'json', 'jsonl', 'csv'])
      .default('table'),
    new Option('--allow-formulas', "in CSV, put no ' before text that a spreadsheet would run as a formula"),
  ];
}

export function dataOptions(): Option[] {
  return [
    new Option('--input-format <format>', 'if not as the file extension says').choices(['csv', 'tsv', 'json', 'jsonl']),
    new Option('--delimiter <char>', 'the separator of fields, or tab').argParser(delimiterOf),
    new Option('--decimal <mark>', 'the decimal mark').choices(['.', ',']),
    new Option('--date-order <order>', 'how to read 01/02/2026').choices(['dmy', 'mdy', 'ymd']),
    repeatable('--null <text>', 'a value that means NULL; repeat it for several'),
    count('--skip <lines>', 'the number of lines above the header'),
    count('--skip-last <rows>', 'the number of rows at the end that are not data'),
    new Option('--no-header', 'the first row is data'),
  ].map((option) => option.helpGroup('Reading data files:'));
}
