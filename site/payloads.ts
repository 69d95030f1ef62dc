import type { FurtherPages } from './paths.js';

/** The payload that tells the browser script what the site has. */
export interface Outline {
  languages: string[];
  acts: Record<string, { number: string; repealed: boolean }>;
  taxonomies: string[];
  furtherPages: FurtherPages;
  /** Those that have a topic name, and those that have a form. */
  templates: string[];
  forms: string[];
  /** Every template that has a text or a form. */
  held: string[];
}
