// Apart from index.ts, so that the package's types do not lead to those of the compiler and its dependencies.
import { connectionTo, openSession } from './index.js';
import type { Connection, ConnectOptions } from './types.js';

/**
 * Opens an empty database that compiles SQL as it is given. It needs `new Function`, which precompiled modules do not.
 *
 * @example
 * const connection = connect();
 * connection.exec("CREATE TABLE pets (name VARCHAR(20)); INSERT INTO pets VALUES ('Rex')");
 * connection.prepare('SELECT name FROM pets').all(); // [{ name: 'Rex' }]
 */
export function connect(options: ConnectOptions = {}): Connection {
  return connectionTo(openSession(options));
}
