/** A small worker for the first picture, which runs until the full worker's script has arrived. */

import { expose } from 'comlink';
import { join, stretch } from './pictures.ts';
import type { FIRST_TASKS } from './protocol.ts';
import { serving } from './serve.ts';

const tasks = { join, stretch } satisfies Record<(typeof FIRST_TASKS)[number], unknown>;

expose(serving(tasks));
