import { memo } from '../util/memo.js';
import { parseCodes } from './code-grammar.js';
import type { CodeSpec } from './codes.js';
import type { RecordOf } from './record.js';

/** What a printed range stands for; nothing where there is none. */
export const specOf = memo((range: string): CodeSpec => parseCodes(range)?.spec ?? []);

/** The printed codes of an instruction that has a range; none for any other. */
export const printedSpec = ({ range }: RecordOf<'instruction'>): CodeSpec => (range ? specOf(range) : []);
