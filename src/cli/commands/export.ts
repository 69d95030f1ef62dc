import { type Command, Option } from 'commander';
import { oneOf } from '../../catalogue/filter.js';
import { type OpenOptions, openCatalogue } from '../../catalogue/open.js';
import type { Filter } from '../../catalogue/types.js';
import { writeFileAtomically } from '../../store/folders.js';
import { actOption, examples, kindOption, labelsOption, langOption, scopeOption, templateOption } from '../options.js';
import { stream } from '../output.js';

async function exportRecords(options: Filter & OpenOptions & { out?: string }): Promise<void> {
  const catalogue = await openCatalogue(options);
  if (options.lang) oneOf('language', options.lang, catalogue.languages());
  const lines = catalogue.records(options).map((record) => `${JSON.stringify(record)}\n`);
  if (options.out) writeFileAtomically(options.out, lines.join(''));
  else await stream(lines);
}

export function define(command: Command): void {
  command
    .description('write the records of the catalogue')
    .addOption(new Option('--format <format>', 'one JSON record a line').choices(['jsonl']).default('jsonl'))
    .addOption(langOption())
    .addOption(actOption())
    .addOption(scopeOption())
    .addOption(templateOption())
    .addOption(kindOption())
    .option('-o, --out <file>', 'write to a file instead of standard output')
    .addOption(labelsOption())
    .action(exportRecords);
  examples(command, ['qrt export --format jsonl --lang it --template S.02.01']);
}
