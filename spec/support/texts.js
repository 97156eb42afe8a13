import { parse as parseJavaScript } from 'acorn';
import { readdirSync, readFileSync } from 'node:fs';

/** The strings of a spec, or the whole of a SQL file. */
function textsIn(file) {
  const source = readFileSync(file, 'utf8');
  if (file.pathname.endsWith('.sql')) return [source];
  const tokens = [];
  parseJavaScript(source, { ecmaVersion: 'latest', sourceType: 'module', onToken: tokens });
  return tokens.filter(({ type }) => type.label === 'string' || type.label === 'template').map(({ value }) => value);
}

/** For each spec or SQL file under a folder, the texts in it. */
export function textsOfSpecs(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((name) => /\.(spec\.js|sql)$/.test(name));
  return files.sort().map((name) => textsIn(new URL(name, folder)));
}
