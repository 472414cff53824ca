// npm run bench -- [--against PROGRAM] [--only generator|page]. See docs/performance.md.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { benchGenerator } from './generator.js';
import { benchPage } from './page.js';

const { against, only } = parseArgs({
  options: { against: { type: 'string' }, only: { type: 'string' } },
}).values;

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
if (only !== 'page') await benchGenerator(against);
if (only !== 'generator') await benchPage();
