import { createInterface } from 'node:readline';
import { Project } from '../../project/project.js';
import { configOf } from '../config.js';
import { tableFileOf } from '../inputs.js';
import type { OutputOptions } from '../output/index.js';
import { type Context, printDiagnostics } from '../terminal.js';
import { Workbench, type WorkbenchFlags } from '../workbench.js';
import { loadFile, runCommand } from './commands.js';
import { complete } from './completion.js';
import { History } from './history.js';
import { isBlank, isComplete } from './input.js';
import { Shell } from './shell.js';

const PROMPT = 'furlong> ';
const CONTINUATION = '    ...> ';

export async function shell(
  operands: string[],
  flags: WorkbenchFlags & OutputOptions,
  context: Context,
): Promise<void> {
  const { workspace } = context;
  const project = new Project(configOf(flags, workspace), workspace);
  const output = { ...flags, exactNumbers: project.settings.exactNumbers };
  const state = new Shell(new Workbench(project, flags, context), output, context);
  for (const operand of [...operands, ...(flags.table ?? [])]) {
    await loadFile(state, tableFileOf(operand, workspace.cwd));
  }
  printDiagnostics(context);
  state.say('End a statement with a semicolon. Tab completes, .help lists the commands, and Ctrl+D leaves.');
  await converse(state);
  // A mistake at the prompt has been seen. Only a script's makes the command fail.
  if (state.isInteractive) workspace.errorCount = 0;
}

async function converse(state: Shell): Promise<void> {
  const { context, isInteractive } = state;
  const { stdin, stdout, env } = context.terminal;
  const history = new History(isInteractive ? env : undefined);
  const prompt = createInterface({
    input: stdin,
    output: isInteractive ? stdout : undefined,
    terminal: isInteractive,
    history: history.entries,
    historySize: History.SIZE,
    completer: (line: string) => complete(line, state),
    crlfDelay: Infinity,
  });
  let [pending, isOpen] = ['', true];
  const ask = (): void => {
    prompt.setPrompt(pending === '' ? PROMPT : CONTINUATION);
    if (isInteractive && isOpen) prompt.prompt(true);
  };
  prompt.on('close', () => (isOpen = false));
  // Readline would remember each line. A statement is remembered as a whole.
  prompt.on('history', (entries: string[]) => entries.splice(0, Infinity, ...history.saved));
  prompt.on('SIGINT', () => {
    prompt.write(null, { ctrl: true, name: 'e' });
    stdout.write('^C\n');
    prompt.write(null, { ctrl: true, name: 'u' });
    pending = '';
    ask();
  });

  ask();
  for await (const line of prompt) {
    const isCommand = pending === '' && /^\s*(\.\p{L}|(exit|quit|help)\s*;?\s*$)/iu.test(line);
    pending += `${line}\n`;
    if (isCommand || isComplete(pending)) {
      const text = pending;
      pending = '';
      history.add(text);
      await state.interruptibly(() => (isCommand ? runCommand(state, text) : state.runText(text)));
      if (state.hasQuit) break;
    } else if (isBlank(pending)) pending = '';
    ask();
  }
  prompt.close();
  if (isInteractive && !state.hasQuit) stdout.write('\n');
  if (!isInteractive && pending !== '') await state.interruptibly(() => state.runText(pending));
}
