import { setTimeout as pause } from 'node:timers/promises';

/** The first truthy answer, asked for ten times a second for half a minute. */
export async function until(what, ask) {
  for (let tries = 0; tries < 300; tries++) {
    const answer = await ask();
    if (answer) return answer;
    await pause(100);
  }
  throw new Error(`Timed out waiting until ${what}.`);
}
