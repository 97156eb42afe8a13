import { compile } from 'furlong';

/** Imports generated code. A `data:` module cannot resolve a package, so the runtime and XML support are named by their URLs. */
export function importCode(code) {
  const linked = code.replace(
    /^(import .* from )["'](furlong\/\w+)["']/gm,
    (_, start, entry) => start + JSON.stringify(import.meta.resolve(entry)),
  );
  return import(`data:text/javascript;base64,${Buffer.from(linked).toString('base64')}`);
}

/** Compiles SQL and imports the module that comes of it. */
export async function importSql(sql, options) {
  return importCode(compile(sql, options).code);
}
