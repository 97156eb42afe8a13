// The settings that the command line, the loader and the plugins share.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { distance } from 'fastest-levenshtein';
import type { LanguageOptions } from '../compile/options.js';
import { parseSettings } from '../files/json.js';
import type { Statistics } from '../optimizer/statistics.js';
import { badSetting } from './errors.js';
import type { ProjectOptions } from './options.js';
import type { Workspace } from './workspace.js';

const CONFIG_FILE = 'furlong.config.json';

export interface BuildSettings extends ProjectOptions {
  readonly include?: string | readonly string[];
  readonly out?: string;
}

/** Settings whose paths are absolute. */
export interface Config extends LanguageOptions {
  /** The config file that was read. */
  readonly file?: string;
  readonly include: readonly string[];
  readonly schema: readonly string[];
  readonly out?: string;
  readonly stats?: string | Statistics;
  readonly encoding?: string;
  readonly declarations?: boolean | 'nodenext';
}

type Rule = readonly [expected: string, test: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const PATHS: Rule = ['a path or an array of paths', (value) => [value].flat().every(isText)];

const RULES: ReadonlyMap<string, Rule> = new Map<string, Rule>([
  ['include', PATHS],
  ['schema', PATHS],
  ['out', ['a path', isText]],
  ['stats', ['a path or an object', (value) => isText(value) || isObject(value)]],
  ['encoding', ['the name of an encoding', isText]],
  ['declarations', ['true, false or "nodenext"', (value) => typeof value === 'boolean' || value === 'nodenext']],
  ['dialect', ['"furlong" or "derby"', (value) => value === 'furlong' || value === 'derby']],
  ['exactNumbers', ['true or false', (value) => typeof value === 'boolean']],
  ['recursionLimit', ['a positive integer', (value) => Number.isSafeInteger(value) && Number(value) > 0]],
]);

/** The config file's settings, each replaced by the option of the same name if there is one. */
export function resolveConfig({ config, ...options }: BuildSettings, workspace: Workspace): Config {
  const { cwd } = workspace;
  const given = checkSettings(options, cwd, 'The options');
  const file = config === false ? undefined : config === undefined ? findConfig(cwd) : resolve(cwd, config);
  if (file === undefined) return { include: [], schema: [], ...given };
  const source = workspace.read(file, given.encoding);
  return {
    include: [],
    schema: [],
    ...checkSettings(parseSettings(source), dirname(file), source.fileName),
    ...given,
    file,
  };
}

function findConfig(folder: string): string | undefined {
  const path = join(folder, CONFIG_FILE);
  if (existsSync(path)) return path;
  return dirname(folder) === folder ? undefined : findConfig(dirname(folder));
}

/** Leaves out what is undefined, and makes paths absolute. */
function checkSettings(settings: unknown, folder: string, origin: string): Partial<Config> {
  if (!isObject(settings)) throw badSetting(origin, 'the settings must be an object.');
  const entries = Object.entries(settings).filter(([key, value]) => value !== undefined && key !== '$schema');
  return Object.fromEntries(
    entries.map(([key, value]) => {
      const rule = RULES.get(key);
      if (!rule) throw badSetting(origin, `there is no setting "${key}". ${suggestSetting(key)}`);
      if (!rule[1](value)) throw badSetting(origin, `"${key}" must be ${rule[0]}.`);
      if (rule === PATHS) return [key, [value].flat().map((path) => resolve(folder, path))];
      return [key, (key === 'out' || key === 'stats') && isText(value) ? resolve(folder, value) : value];
    }),
  );
}

function suggestSetting(key: string): string {
  const near = [...RULES.keys()].find((known) => distance(known.toLowerCase(), key.toLowerCase()) <= 2);
  return near ? `Did you mean "${near}"?` : `The settings are ${[...RULES.keys()].join(', ')}.`;
}
