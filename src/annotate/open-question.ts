import { QrtError } from '../model/error.js';
import type { SheetChoice } from './types.js';

/** The file leaves something open that only its owner can settle, by the option that `question` names. */
export class OpenQuestion extends QrtError {
  constructor(
    readonly question: 'template' | 'separator',
    readonly candidates: string[],
    message: string,
    readonly choices: SheetChoice[] = [],
  ) {
    super(`no-${question}`, message);
  }
}
