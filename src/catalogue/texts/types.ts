export type * from '../names/types.js';
