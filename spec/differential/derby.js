import { spawn } from 'node:child_process';
import { devNull } from 'node:os';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { scriptOf } from '../generator/world.js';

const DRIVER = fileURLToPath(new URL('DerbyDriver.java', import.meta.url));

export function startDerby() {
  const jar = process.env.DERBY_JAR;
  if (!jar) throw new Error('Set DERBY_JAR to the path of derby.jar. A JDK must be installed too.');
  // Derby makes a class of each statement, so the optimizing compiler would cost more than it saves.
  const options = [
    '-XX:TieredStopAtLevel=1',
    '-XX:+UseSerialGC',
    '-Duser.timezone=UTC',
    `-Dderby.stream.error.file=${devNull}`,
    '-cp',
    jar,
  ];
  const java = spawn('java', [...options, DRIVER], { stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = createInterface({ input: java.stdout })[Symbol.asyncIterator]();
  const run = async (sql) => {
    java.stdin.write(`${sql}\n`);
    const { value, done } = await lines.next();
    if (done) throw new Error('Derby has stopped.');
    return JSON.parse(value);
  };
  return {
    async load(world) {
      for (const { name } of world.tables.toReversed()) await run(`DROP TABLE ${name}`);
      for (const sql of scriptOf(world)) {
        const { sqlState, message } = await run(sql);
        if (sqlState) throw new Error(`Derby refused ${sql}: ${message}`);
      }
    },
    ask: ({ plainSql }) => run(plainSql),
    stop: () => java.stdin.end(),
  };
}
