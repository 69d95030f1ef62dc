import { once } from 'node:events';
import { openAsBlob, statSync } from 'node:fs';
import { encodeInPieces } from '../../formats/bytes.js';
import { LIMITS } from '../../model/limits.js';
import { type OpenedFiling, openFiling } from '../../open/filing.js';
import { type OpenOptions, openCatalogue } from '../../open/open.js';
import { readUserFile } from '../../platform/user-file.js';
import type { QrtCommand } from '../command.js';

interface Options extends OpenOptions {
  lang: string;
  json?: boolean;
}

/** One item a line, since a million facts are too many for one string. */
function* asJson({ tables, facts, findings, unplaced, ...summary }: OpenedFiling): Generator<string> {
  yield JSON.stringify({ ...summary, tables: tables.map(({ form }) => form.code) }).slice(0, -1);
  for (const [name, items] of Object.entries({ findings, facts: facts(), unplaced })) {
    yield `,\n"${name}":[`;
    let count = 0;
    for (const item of items) yield `${count++ ? ',' : ''}\n${JSON.stringify(item)}`;
    yield ']';
  }
  yield '}\n';
}

async function showFiling(file: string, options: Options): Promise<void> {
  const catalogue = await openCatalogue(options);
  const isFile = statSync(file, { throwIfNoEntry: false })?.isFile();
  const content = isFile ? await openAsBlob(file) : readUserFile(file, LIMITS.filingBytes);
  const filing = await openFiling(content, { name: file, catalogue });
  for (const piece of encodeInPieces(asJson(filing)))
    if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
}

export function define(command: QrtCommand): void {
  command
    .summary('open an XBRL report as forms')
    .argument('<file>', 'an XBRL instance of Solvency II, or a zip that holds one')
    .option('-l, --lang <code>', 'the language of the summary and of the names, such as de', 'en')
    .shared('json', 'labels')
    .action(showFiling)
    .examples(['qrt filing report.xbrl --json']);
}
