import { createEsbuildPlugin } from 'unplugin';
import type { Plugin } from 'esbuild';
import type { ProjectOptions as PluginOptions } from '../project/options.js';
import { sqlPlugin } from './unplugin.js';

export type { PluginOptions };

/**
 * Lets esbuild import .sql files.
 *
 * @example
 * await build({ entryPoints: ['app.js'], bundle: true, plugins: [furlong({ schema: 'schema.sql' })] });
 */
function furlong(options?: PluginOptions): Plugin {
  return createEsbuildPlugin<PluginOptions | undefined, false>(sqlPlugin)(options);
}

// The last name is what `require()` returns.
export { furlong as default, furlong as 'module.exports' };
