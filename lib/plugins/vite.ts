import { createVitePlugin } from 'unplugin';
import type { Plugin } from 'vite';
import type { ProjectOptions as PluginOptions } from '../project/options.js';
import { sqlPlugin } from './unplugin.js';

export type { PluginOptions };

/**
 * Lets Vite import .sql files.
 *
 * @example
 * export default defineConfig({ plugins: [furlong({ schema: 'schema.sql' })] });
 */
function furlong(options?: PluginOptions): Plugin {
  return createVitePlugin<PluginOptions | undefined, false>(sqlPlugin)(options) as Plugin;
}

// The last name is what `require()` returns.
export { furlong as default, furlong as 'module.exports' };
