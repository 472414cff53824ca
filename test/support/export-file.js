import { countBytes, parseRequest, seek, streamBytes } from '../../src/core/export/request.ts';
import { openSequence } from '../../src/core/sequence/open-sequence.ts';
import { specOf } from '../../src/core/sequence/spec.ts';

/** The bytes of an export, and the size that was foretold for them. It takes a spec, or settings. */
export function exportFile(source, written) {
  const spec = source.kind ? source : specOf(source);
  const sequence = openSequence(spec);
  const request = seek(sequence, parseRequest(spec, written));
  const chunks = Array.from(streamBytes(sequence, request), (chunk) => chunk.slice());
  return { bytes: Buffer.concat(chunks), foretold: countBytes(request) };
}
