// The commands and their options. A command's code is loaded only when it runs.
import { createRequire } from 'node:module';
import { Command, CommanderError, Option } from 'commander';
import { SqlError } from '../../runtime/sql-error.js';
import type { Context, Terminal } from './terminal.js';

type Action<Operands, Options> = (operands: Operands, options: Options, context: Context) => void | Promise<void>;

/** Runs a command line, and gives its exit code. */
export async function runCli(args: readonly string[], terminal: Terminal): Promise<number> {
  let exitCode = 0;
  const lazily =
    <Operands, Options>(load: () => Promise<Action<Operands, Options>>) =>
    async (operands: Operands, options: Options): Promise<void> => {
      exitCode = await perform(await load(), operands, options, terminal);
    };
  const program = new Command('furlong')
    .version((createRequire(import.meta.url)('furlong/package.json') as { version: string }).version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(text),
    });
  for (const name of ['build', 'check', 'explain'] as const) {
    program
      .command(name)
      .argument('[files...]')
      .option('-s, --schema <file>', 'DDL', (value: string, all: string[] = []) => [...all, value])
      .option('-o, --out <folder>')
      .option('--stats <file>')
      .addOption(new Option('--dialect <name>').choices(['furlong', 'derby']))
      .option('--exact-numbers')
      .action(lazily(async () => (await import('./commands/build.js'))[name]));
  }
  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    throw error;
  }
}

async function perform<Operands, Options>(
  action: Action<Operands, Options>,
  operands: Operands,
  options: Options,
  terminal: Terminal,
): Promise<number> {
  const [{ Workspace }, { printDiagnostics }] = await Promise.all([
    import('../project/workspace.js'),
    import('./terminal.js'),
  ]);
  const context = { terminal, workspace: new Workspace(terminal.cwd) };
  try {
    await action(operands, options, context);
  } catch (error) {
    if (!(error instanceof SqlError)) throw error;
    context.workspace.report([error]);
  }
  return printDiagnostics(context) > 0 ? 1 : 0;
}
