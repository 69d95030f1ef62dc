import { statSync } from 'node:fs';
import type { Catalogue } from '../../catalogue/catalogue.js';
import { MAX_EXPLAINED_LENGTH } from '../../catalogue/explain/explain.js';
import type { ExplainOptions } from '../../catalogue/explain/types.js';
import { decodeText } from '../../formats/decode.js';
import { QrtError } from '../../model/error.js';
import { readStandardInput, readUserFile } from '../../platform/user-file.js';
import type { Given, QrtCommand, Report } from '../command.js';
import { refuseInputAsOut } from '../out-file.js';
import { renderExplanation } from '../render/explanation.js';

type Options = Given<ExplainOptions & { file?: string; encoding?: string }>;

/** UTF-16 takes two bytes a character. */
const MOST_BYTES = 2 * MAX_EXPLAINED_LENGTH;

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

async function textOf(typed: string, { file, encoding, lang, out }: Options): Promise<string> {
  if (file && typed) throw new QrtError('bad-text', 'Give a text or --file, not both.');
  const path = file ?? (isFile(typed) ? typed : undefined);
  if (!path && typed && typed !== '-') return typed;
  if (!path && !typed && process.stdin.isTTY) {
    throw new QrtError('bad-text', 'Give a text, a file, or "-" to paste one and end it with Ctrl-D.');
  }
  refuseInputAsOut(path, out);
  const bytes = path ? readUserFile(path, MOST_BYTES) : await readStandardInput(MOST_BYTES);
  return decodeText(bytes, { name: path ?? 'The input', encoding, lang }).text;
}

async function explain(catalogue: Catalogue, options: Options, typed: string): Promise<Report> {
  const data = catalogue.explain(await textOf(typed, options), options);
  const isMiss = data.references.length === 0;
  const none = 'The text has no reference. A reference looks like S.02.01 C0010/R0030.';
  return { data, isMiss, text: () => (isMiss ? none : renderExplanation(data)) };
}

export function define(command: QrtCommand): void {
  command
    .summary('name every reference in a formula or message')
    .description(
      'Name every reference in a validation rule, a message or any other text, and tell what the form says of it. The exit code is 0 if the text has a reference, 1 if it has none, and 2 on bad use.',
    )
    .argument('[text...]', 'the text, or the name of its file; without either, standard input is read')
    .requiredOption('-l, --lang <code>', 'the language of the labels, such as de for German')
    .option('--file <path>', 'read the text from this file')
    .option('--encoding <name>', 'read the file or input in this encoding, if its own is not recognised')
    .option('--template <code>', 'use this template for codes that have none before them')
    .shared('act', 'scope', 'taxonomy', 'official', 'amended', 'no-amended')
    .answers(explain)
    .examples([
      'qrt explain "{S.02.01.02.01,r0100,c0010} = {r0110} + {r0120}" --lang it',
      'qrt explain "Zeile 0030 im Meldebogen S.02.01" --lang de --json',
    ]);
}
