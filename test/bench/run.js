// npm run bench -- [--against PROGRAM] [--only generator|loops|alphabets|formulas|families|interrupts|registers|search|page|frames|load|paper] [--slowdown N] [--earlier DIST].
// See docs/performance.md.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { benchAlphabets } from './alphabets.js';
import { benchFamilies } from './families.js';
import { benchFormulas } from './formulas.js';
import { benchGenerator, benchLoops } from './generator.js';
import { benchInterrupts } from './interrupts.js';
import { benchPage } from './page.js';
import { benchRegisters } from './registers.js';
import { benchSearch } from './search.js';

const { against, earlier, only, slowdown } = parseArgs({
  options: {
    against: { type: 'string' },
    earlier: { type: 'string' },
    only: { type: 'string' },
    slowdown: { type: 'string', default: '1' },
  },
}).values;

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
if (!only || only === 'generator') await benchGenerator(against);
if (!only || only === 'loops') benchLoops();
if (!only || only === 'alphabets') benchAlphabets();
if (!only || only === 'formulas') await benchFormulas();
if (!only || only === 'interrupts') await benchInterrupts();
if (!only || only === 'families') await benchFamilies();
if (!only || only === 'registers') await benchRegisters();
if (!only || only === 'search') benchSearch();
if (!only || ['page', 'frames', 'load', 'paper'].includes(only))
  await benchPage({ only, earlier, slowdown: Number(slowdown) });
