export const MEASURE_COLUMNS = [
  { key: 'discrepancy', title: 'Discrepancy' },
  { key: 'linearComplexity', title: 'Linear complexity' },
  { key: 'depth', title: 'Tree depth' },
] as const;
