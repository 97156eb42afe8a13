// All that a connection's generated code can reach besides the runtime.
import * as xml from '../xml/index.js';
import { exportNotGiven, moduleNotGiven } from './errors.js';
import type { Connection } from './types.js';

export interface Host {
  readonly xml: typeof xml;
  readonly connection: Connection;
  findExport(path: string, name: string): unknown;
}

/** Only own properties count, so that SQL text cannot name `constructor` or the like. */
export function createHost(modules: Readonly<Record<string, unknown>>, connect: () => Connection): Host {
  return {
    xml,
    get connection() {
      return connect();
    },
    findExport(path, name) {
      if (!Object.hasOwn(modules, path)) throw moduleNotGiven(path);
      const module = Object(modules[path]) as Readonly<Record<string, unknown>>;
      const found = Object.hasOwn(module, name) ? module[name] : undefined;
      if (typeof found !== 'function') throw exportNotGiven(path, name);
      return found;
    },
  };
}
