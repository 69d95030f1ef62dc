export type { MeaningChange } from '../../model/meaning-change.js';
export { align } from './align.js';
export { difference } from './difference.js';
export { gradeLabels, gradePair } from './grade.js';
export type * from './types.js';
