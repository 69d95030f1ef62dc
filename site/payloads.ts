// What the browser script loads on demand. Each payload is a string inside a classic script, the one kind of file
// that a page opened from disk may load.

import type { FurtherPages } from './paths.js';

export interface Outline {
  languages: string[];
  acts: Record<string, { number: string; repealed: boolean }>;
  furtherPages: FurtherPages;
  /** Those that have a topic name, and those that have a form. */
  templates: string[];
  forms: string[];
  /** Every template that has a text or a form. */
  held: string[];
}

/** The compiled files of one template; without one, those that all templates need. */
export const cataloguePayload = (template = 'shared'): string => `catalogue/${template}`;

export const payloadPath = (name: string): string => `assets/${name}.js`;

/** In single quotes, so that the many double ones of JSON need no escape. */
const quoted = (content: string): string =>
  `'${content.replace(/['\\\n\r]/g, (character) => `\\${{ '\n': 'n', '\r': 'r' }[character] ?? character}`)}'`;

export const payloadScript = (name: string, content: string): string =>
  `(self.qrtAtlas ??= {})[${quoted(name)}] = ${quoted(content)};\n`;
