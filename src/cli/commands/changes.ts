import type { ChangesOptions } from '../../catalogue/forms/change-types.js';
import { type OpenOptions, openCatalogue } from '../../open/open.js';
import type { QrtCommand } from '../command.js';
import { print, printJson } from '../output.js';
import { renderChanges } from '../render/changes.js';

async function list(options: ChangesOptions & OpenOptions & { json?: boolean }): Promise<void> {
  const changes = (await openCatalogue(options)).changes(options);
  if (options.json) printJson(changes);
  else print(renderChanges(changes));
}

export function define(command: QrtCommand): void {
  command
    .summary('list what changes between two taxonomies')
    .description(
      "List the templates, rows, columns, crossed-out cells, types and entry points that change between two of\nEIOPA's taxonomies. With both workbooks imported, rewordings too.",
    )
    .option('--from <version>', "the older taxonomy; by default today's")
    .option('--to <version>', 'the newer taxonomy; by default the next')
    .shared('template', 'json', 'labels')
    .outForPrinting()
    .action(list)
    .examples(['qrt changes --template S.02.01', 'qrt changes --from 2.8.2 --to 2.10.0 --json']);
}
