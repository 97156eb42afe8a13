import type { Readable, Writable } from 'node:stream';
import { formatDiagnostic } from '../project/diagnostics.js';
import type { Workspace } from '../project/workspace.js';

export type Screen = Writable & Readonly<{ isTTY?: boolean; columns?: number }>;

/** All that a command sees of its process. */
export interface Terminal {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly stdin: Readable & Readonly<{ isTTY?: boolean }>;
  readonly stdout: Screen;
  readonly stderr: Screen;
  /** Makes an interruption wait until the code that is running has finished. */
  readonly deferInterruption?: () => void;
  /** Ends a command that would otherwise go on for ever. */
  readonly signal?: AbortSignal;
}

/** A command fails by throwing a `SqlError`, or by reporting one to the workspace. */
export type Context = Readonly<{ terminal: Terminal; workspace: Workspace }>;

/** Prints what has been reported since the last call. */
export function printDiagnostics({ terminal, workspace }: Context): void {
  for (const diagnostic of workspace.takeDiagnostics()) terminal.stderr.write(`${formatDiagnostic(diagnostic)}\n`);
}
