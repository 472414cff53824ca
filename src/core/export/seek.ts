import { positionsOf } from '../generate/positions/positions-of.ts';
import type { OnProgress } from '../generate/positions/positions.ts';
import type { Rule } from '../rules/rule.ts';
import type { ExportRequest } from './request.ts';

/** The request, with the state at its position as the start. That may take a pass. */
export function seek(rule: Rule, request: ExportRequest, onProgress?: OnProgress): ExportRequest {
  const { position } = request;
  if (position === undefined) return request;
  return { ...request, start: positionsOf(rule).stateAt(position, onProgress) };
}
