import { lazy } from '../../util/memo.js';

/** Made when first used: a pattern with Unicode classes takes long to make, and a plain reference needs none. */
export const latePattern = (source: string, flags: string): (() => RegExp) => lazy(() => new RegExp(source, flags));
