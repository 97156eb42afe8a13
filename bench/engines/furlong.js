import { pathToFileURL } from 'node:url';
import 'furlong/runtime';

export async function open({ storage, folder }) {
  const importModule = (name) => import(pathToFileURL(`${folder}/${name}.js`));
  const schema = storage === 'arrays' ? undefined : await importModule('schema');
  let sources;
  return {
    load(data) {
      sources = schema ? schema.createDatabase(data) : data;
    },
    async prepare({ name }) {
      const { default: query } = await importModule(name);
      return () => query.values(sources);
    },
  };
}
