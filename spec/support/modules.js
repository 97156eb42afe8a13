import { compile } from 'furlong';

const RUNTIME_URL = new URL('../../dist/runtime/index.js', import.meta.url).href;

/** Imports generated code. A `data:` module cannot resolve a package, so the runtime is named by its URL. */
export function importCode(code) {
  const linked = code.replace(/ from (["'])furlong\/runtime\1/, () => ` from ${JSON.stringify(RUNTIME_URL)}`);
  return import(`data:text/javascript;base64,${Buffer.from(linked).toString('base64')}`);
}

/** Compiles SQL and imports the module that comes of it. */
export async function importSql(sql, options) {
  return importCode(compile(sql, options).code);
}
