import { type BuildSettings, type Config, resolveConfig } from '../project/config.js';
import type { Workspace } from '../project/workspace.js';

/** The settings from the flags and the config file. Operands take the place of its `include`. */
export function configOf(flags: BuildSettings, workspace: Workspace, operands: readonly string[] = []): Config {
  const { schema, out, stats, dialect, exactNumbers, encoding, config } = flags;
  const include = operands.length > 0 ? operands : undefined;
  return resolveConfig({ include, schema, out, stats, dialect, exactNumbers, encoding, config }, workspace);
}
