import type { Joining } from '../joining/joining.ts';
import { asText, toCsv } from '../text/csv.ts';
import { treeRecord } from './records.ts';

export function pairsCsv(joining: Joining): string {
  return toCsv([
    [
      'join',
      'child',
      'parent',
      'label',
      'state_in_child',
      'state_in_parent',
      'label_text',
      'state_in_child_text',
      'state_in_parent_text',
    ],
    ...treeRecord(joining).joins.map((join, i) => [
      i + 1,
      join.child,
      join.parent,
      join.label,
      join.stateInChild,
      join.stateInParent,
      ...[join.label, join.stateInChild, join.stateInParent].map(asText),
    ]),
  ]);
}
