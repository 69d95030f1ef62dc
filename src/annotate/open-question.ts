import { QrtError } from '../model/error.js';

/** The file leaves something open that only its owner can settle, by the option that `question` names. */
export class OpenQuestion extends QrtError {
  constructor(
    readonly question: 'template' | 'separator',
    readonly candidates: string[],
    message: string,
  ) {
    super(`no-${question}`, message);
  }
}
