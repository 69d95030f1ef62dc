export type { Change } from '../../model/change.js';
export { type AlignedPoint, alignPoints } from './align.js';
export { applyAmendments } from './apply.js';
export { describePoint } from './describe.js';
export type { Disagreement } from './disagreements.js';
export { historyOf } from './history.js';
