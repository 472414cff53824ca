import { expose } from 'comlink';
import { serveTask } from './tasks.ts';

expose(serveTask);
