// An ESLint rule that enforces which folders may import which. docs/architecture.md explains the order.
import { dirname, relative, resolve, sep } from 'node:path';

const SOURCE = resolve(import.meta.dirname, '../src');

/** By folder of src: the others that it may import. */
const LAYERS = {
  core: [],
  layout: ['core'],
  loading: [],
  worker: ['core', 'layout', 'loading'],
  state: ['core', 'layout', 'loading', 'worker'],
  views: ['core', 'layout', 'loading', 'worker', 'state'],
  cli: ['core'],
  'index.ts': ['core'],
  'main.tsx': ['state', 'views'],
};

/** Within these, each part may import only from those before it. */
const ORDERS = {
  core: `limits.ts words text registers formula rules settings generate alphabets joining proof loops sequence
    recognise edits walk tree-files measures search export family survey paper read check`.split(
    /\s+/,
  ),
  views: [
    'ui',
    'notation',
    'drawing',
    'pictures',
    'use-task.ts',
    'use-long-task.ts',
    'use-survey.ts',
    'use-rule-survey.ts',
    'use-range.ts',
    'dialogs',
    'panels',
    'tab-views.ts',
    'screens',
    'page-keys.ts',
    'App.tsx',
  ],
};

/** The folders in each of these do not import each other. */
const KEPT_APART = ['pictures', 'dialogs', 'panels', 'screens'];

/** These parts of views get their data as arguments, and never from a store or a worker. */
const STORELESS = ['ui', 'notation', 'pictures'];

/** Widgets know nothing of sequences, so these are the only files outside views that views/ui may import. */
const OPEN_TO_UI = ['core/text/input-error.ts', 'layout/geometry.ts', 'loading/lazy-script.ts'];

/** Why one file may not import another, if it may not. Both are paths within src. */
function objectionTo(from, to) {
  const [layer, part, folder] = from.split('/');
  const [itsLayer, itsPart, itsFolder] = to.split('/');
  if (itsLayer !== layer) {
    if (!LAYERS[layer]?.includes(itsLayer)) return `${layer} may not import ${itsLayer}.`;
    if (layer !== 'views') return undefined;
    if (part === 'ui' && !OPEN_TO_UI.includes(to)) return 'ui knows no sequences and no stores.';
    if (STORELESS.includes(part) && ['state', 'worker'].includes(itsLayer))
      return `${part} may not import ${itsLayer}. Take the data as an argument.`;
    return undefined;
  }
  const order = ORDERS[layer];
  if (!order) return undefined;
  const stray = [part, itsPart].find((name) => !order.includes(name));
  if (stray) return `${layer}/${stray} has no place in the order in scripts/floor-plan.js.`;
  if (order.indexOf(itsPart) > order.indexOf(part))
    return `${layer}/${part} may not import ${itsPart}, which comes after it.`;
  if (part === itsPart && KEPT_APART.includes(part) && folder !== itsFolder)
    return `Two ${part} may not import each other. Move what they share to an earlier folder.`;
  return undefined;
}

export default {
  create({ filename, report }) {
    const inSource = (path) => relative(SOURCE, path).replaceAll(sep, '/');
    function check({ source }) {
      if (!source?.value?.startsWith('.')) return;
      const target = inSource(resolve(dirname(filename), source.value));
      const message = !target.startsWith('..') && objectionTo(inSource(filename), target);
      if (message) report({ node: source, message });
    }
    return {
      'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check,
      TSImportType: check,
    };
  },
};
