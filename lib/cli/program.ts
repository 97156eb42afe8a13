import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { type CommandDefinition, commandDefinitions } from './commands/index.js';
import type { Terminal } from './terminal.js';

const OVERVIEW = `
Examples:
  furlong build reports.sql --schema schema.sql
  furlong run "SELECT COUNT(*) AS n FROM orders" --table orders.csv

For a command's options: furlong <command> --help`;

/** Runs a command line, and gives its exit code. */
export async function runCli(args: readonly string[], terminal: Terminal): Promise<number> {
  const { version } = createRequire(import.meta.url)('furlong/package.json') as { version: string };
  const program = new Command('furlong')
    .description('Compiles SQL to small, typed JavaScript modules that run on plain arrays.')
    .version(version)
    .addHelpText('after', OVERVIEW)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(text),
    });

  let exitCode = 0;
  for (const definition of commandDefinitions()) {
    const { name, summary, operands, options, examples } = definition;
    const command = program
      .command(name)
      .description(summary)
      .argument(...operands);
    for (const option of options) command.addOption(option);
    command
      .addHelpText('after', `\nExamples:\n${examples.map((example) => `  furlong ${name} ${example}`).join('\n')}`)
      .showHelpAfterError(`For examples: furlong ${name} --help`)
      .action(async () => void (exitCode = await perform(definition, command, terminal)));
  }
  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    throw error;
  }
}

async function perform({ load }: CommandDefinition, command: Command, terminal: Terminal): Promise<number> {
  const [action, { Workspace }, { printDiagnostics }] = await Promise.all([
    load(),
    import('../project/workspace.js'),
    import('./terminal.js'),
  ]);
  const context = { terminal, workspace: new Workspace(terminal.cwd) };
  try {
    await action(command.args, command.opts() as never, context);
  } catch (error) {
    context.workspace.fail(error);
  }
  printDiagnostics(context);
  return context.workspace.errorCount > 0 ? 1 : 0;
}
