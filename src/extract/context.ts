import type { Scope } from '../model/entry.js';
import type { Language } from '../model/language.js';
import type { Ledger } from './ledger.js';

/** What an extractor knows beside its blocks. */
export interface ExtractContext {
  language: Language;
  ledger: Ledger;
  /** Roman numeral of the annex that the blocks are in. */
  annex?: string;
  scope: Scope | null;
}
