import { expose } from 'comlink';
import { watchProgress } from '../core/words/progress.ts';
import { serving } from './serve.ts';
import { TASKS } from './tasks.ts';

const SHARE_EVERY_MS = 200;

let due = 0;
// A bare message, since a task's own reports use a channel that need not deliver until the worker is idle.
watchProgress((share) => {
  if (share === 1 || Date.now() < due) return;
  due = Date.now() + SHARE_EVERY_MS;
  postMessage(share);
});

expose(serving(TASKS));
