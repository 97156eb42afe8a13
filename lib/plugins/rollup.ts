import { createRollupPlugin } from 'unplugin';
import type { Plugin } from 'rollup';
import type { ProjectOptions as PluginOptions } from '../project/options.js';
import { sqlPlugin } from './unplugin.js';

export type { PluginOptions };

/**
 * Lets Rollup import .sql files.
 *
 * @example
 * export default { input: 'app.js', plugins: [furlong({ schema: 'schema.sql' })] };
 */
function furlong(options?: PluginOptions): Plugin {
  return createRollupPlugin<PluginOptions | undefined, false>(sqlPlugin)(options) as Plugin;
}

// The last name is what `require()` returns.
export { furlong as default, furlong as 'module.exports' };
