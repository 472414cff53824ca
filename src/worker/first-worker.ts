/** A small worker for the first picture, which runs until the full worker's script has arrived. */

import { expose } from 'comlink';
import { join, joinWithRings, stretch } from './pictures.ts';
import { serving } from './serve.ts';

expose(serving({ join, joinWithRings, stretch }));
