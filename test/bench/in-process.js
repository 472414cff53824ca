// Bundled and run by generator.js: prints the nanoseconds a bit of one generator, once it is warm.
import { openSource } from '../../src/core/generate/open-source.ts';
import { plainSource } from '../../src/core/generate/plain.ts';
import { parseSettings, ruleOf } from '../../src/core/settings/settings.ts';

const { settings, start, length, isPlain } = JSON.parse(process.argv[2]);
const rule = ruleOf(parseSettings(settings));
const words = new Int32Array(Math.min(8192, length / 32));

function time() {
  const began = performance.now();
  const source = (isPlain ? plainSource : openSource)(rule, start);
  for (let done = 0; done < length; done += 32 * words.length) source(words);
  return (1e6 * (performance.now() - began)) / length;
}

time();
console.log(length > 2 ** 26 ? time() : [time(), time(), time()].sort((a, b) => a - b)[1]);
