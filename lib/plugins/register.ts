// `node --import furlong/register app.js` makes `import './reports.sql'` work.
import { register } from 'node:module';

register('./node-hooks.js', import.meta.url, { data: { root: process.cwd() } });
