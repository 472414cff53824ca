import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { checkInput } from '../core/check/check.ts';
import { describeFindings, headline } from '../core/check/describe.ts';
import { checkSize, type CheckOptions, type CheckReport } from '../core/check/report.ts';
import { InputError } from '../core/input-error.ts';
import { plainText } from '../core/notation.ts';
import { causeOf } from './failure.ts';

const NOT_DE_BRUIJN = 1;

async function readStream(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function readInput(path: string): Promise<Buffer> {
  try {
    if (path === '-') return await readStream(process.stdin);
    const status = await stat(path);
    checkSize(status.size);
    return await (status.isFile() ? readFile(path) : readStream(createReadStream(path)));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `Cannot read ${path}: ${causeOf(error)}. Name a file, or - for standard input.`,
    );
  }
}

function describe(report: CheckReport): string {
  const lines = [headline(report), `Read as ${report.readAs}. To override: --format, -n.`];
  if (!report.deBruijn) return lines.join('\n');
  const rules = report.rules.map(({ rule, k, picks }) =>
    ['--rule', rule, k && `-k ${k}`, picks && `--picks ${picks}`].filter(Boolean).join(' '),
  );
  return [
    ...lines,
    ...describeFindings(report).map(([name, value]) => `${name}: ${plainText(value)}`),
    ...(rules.length > 0 ? rules : ['no named rule']).map((rule) => `Made by: ${rule}`),
  ].join('\n');
}

export async function check(
  path: string,
  options: CheckOptions & { json?: boolean },
): Promise<void> {
  const report = checkInput(await readInput(path), options);
  console.log(options.json ? JSON.stringify(report, null, 2) : describe(report));
  if (!report.deBruijn) process.exitCode = NOT_DE_BRUIJN;
}
