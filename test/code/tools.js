import { execFile, spawnSync } from 'node:child_process';
import { installMissing } from '../../scripts/apt.js';

/** By Debian package: a command that succeeds once it is there. */
const PROBES = {
  gcc: 'gcc --version',
  'libc6-dev': 'echo "#include <stdio.h>" | gcc -E -',
  'g++': 'g++ --version',
  'gcc-avr': 'avr-g++ --version',
  'avr-libc': 'echo "#include <avr/pgmspace.h>" | avr-gcc -mmcu=atmega328p -E -',
  simavr: 'command -v simavr',
  python3: 'python3 --version',
  iverilog: 'iverilog -V',
  yosys: 'yosys -V',
};

export function installTools() {
  const isPresent = (name) => spawnSync(PROBES[name], { shell: true }).status === 0;
  installMissing(Object.keys(PROBES), isPresent);
}

/** Runs a program, and gives what it wrote. Anything on standard error is a failure, unless `isNoisy`. */
export function run([program, ...words], { cwd, input = '', isNoisy = false } = {}) {
  return new Promise((resolve, reject) => {
    const options = { cwd, maxBuffer: 1e8, timeout: 300_000 };
    const child = execFile(program, words, options, (error, out, remarks) => {
      if (error || (remarks && !isNoisy))
        reject(new Error(`${program} failed: ${(remarks + out).slice(0, 2000) || error}`));
      else resolve(out + remarks);
    });
    // A program that needs no input may end before it is written.
    child.stdin.on('error', () => undefined).end(input);
  });
}
