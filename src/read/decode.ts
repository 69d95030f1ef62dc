import { createHash } from 'node:crypto';

/** The one form of a text, however it was saved: composed accents, line feeds, ordinary spaces. */
export const normaliseText = (text: string): string =>
  text
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/[\u00A0\u202F]/g, ' ')
    .normalize('NFC')
    .trimEnd();

/** What `acts.yaml` knows a source by. */
export const hashOf = (normalised: string): string => createHash('sha256').update(normalised).digest('hex');
