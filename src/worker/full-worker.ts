import { expose } from 'comlink';
import { serving } from './serve.ts';
import { TASKS } from './tasks.ts';

expose(serving(TASKS));
