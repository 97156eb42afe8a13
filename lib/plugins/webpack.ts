import { createWebpackPlugin } from 'unplugin';
import type { WebpackPluginInstance } from 'webpack';
import type { ProjectOptions as PluginOptions } from '../project/options.js';
import { sqlPlugin } from './unplugin.js';

export type { PluginOptions };

/**
 * Lets webpack import .sql files.
 *
 * @example
 * export default { entry: './app.js', plugins: [furlong({ schema: 'schema.sql' })] };
 */
function furlong(options?: PluginOptions): WebpackPluginInstance {
  return createWebpackPlugin<PluginOptions | undefined, false>(sqlPlugin)(options);
}

// The last name is what `require()` returns.
export { furlong as default, furlong as 'module.exports' };
