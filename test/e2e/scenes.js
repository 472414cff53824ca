import { IS_EXHAUSTIVE } from '../support/exhaustive.js';

/** An address, what must appear there, and the buttons to press on the way. */
const USUAL = [
  ['', '.surface text'],
  ['step=5&cycle=P5', '.working', 'Why this pair', 'All 11 pairs'],
  ['n=64&rule=psi2&step=900', '.neighbour'],
  ['view=hand', '.bit-grid span', 'Start from the current rule'],
  ['learn=5', '.board text', 'Hint'],
  ['', '.command', 'Export…'],
  ['', '[aria-label=Undo]', 'Next k'],
];
const MORE = [
  ['n=10&rule=psi1&k=3&unused=1&step=89&pin=psi2:1', '.tree-count b'],
  ['view=rings&step=5&picks=011100&cycle=C2', '.surface text'],
  ['n=10&view=circle&mode=walk&step=1', '.register'],
  ['n=20&rule=psi2&k=1234567&step=40000&cycle=P20000', '.exchange', 'All 41,393 pairs'],
  [
    'n=12&rule=random&k=4000000000&register=c0+c3+c5*c9+c2*c7*c11&view=rings&step=5&cycle=R2',
    '.exchange',
  ],
  ['n=24&rule=jansen&register=c0+c3+c5*c9', '.taps', 'Register'],
  ['n=14&view=rings', '.placeholder'],
  ['n=128&rule=granddaddy', '.facts', 'Counts'],
  ['n=300&rule=psi1&step=400', '.register'],
  ['view=family&scope=both', '.family-table tbody tr'],
  ['rule=prefer-opposite&view=family&scope=all', '.compact tbody tr:nth-child(19)'],
  ['view=measures&pin=psi2:3&picks=000110', '.edge-lists'],
  ['n=2', '.notice'],
  ['rule=random&k=4000000000&register=c0+c2+c1*c4', '[aria-label=Undo]', 'Next k'],
  ['present=1&view=hand', '.board text'],
  ['present=1&step=11', '.surface text'],
  ['present=1&view=rings&mode=walk&n=8&step=3', '.surface text'],
  ['picks=011100', '.meaning-of', 'Definition', 'Θ'],
  ['rule=psi1&n=40', '.member-toggles button', 'Choose members'],
  ['', '.popover .verdict', 'Sequence'],
  ['', '.checker', 'More', 'Check a sequence'],
  ['', '.example-tables', 'More', 'Examples'],
  ['', '.formula', 'More', 'Feedback function'],
  ['', '.keys', 'More', 'Keys and the paper'],
  ['view=hand&n=7&register=psr', '.board text', 'Hint'],
  ['learn=1', '.loop'],
  ['learn=2', '.patterns'],
  ['learn=3', '.note', 'Tick', 'Tick', 'Tick'],
  ['learn=4', '.board text'],
  ['learn=6', '.note', 'This is the smallest'],
  ['learn=7', '.working', 'Keep'],
  ['learn=8', '.verdict', 'Those leaving grey'],
  ['', 'dialog h3', 'Save'],
];

export const SCENES = IS_EXHAUSTIVE ? [...USUAL, ...MORE] : USUAL;
