import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { OpenOptions } from '../../open/open.js';
import type { QrtCommand } from '../command.js';
import { print } from '../output.js';

interface Options extends OpenOptions {
  out: string;
  interface?: string;
}

async function site(options: Options): Promise<void> {
  const { buildSite } = await import('../../../site/build/build.js');
  const { pages, files, bytes } = await buildSite(
    { labels: options.labels, interfaceLang: options.interface },
    options.out,
  );
  print(`Wrote ${pages} pages and ${files - pages} other files (${(bytes / 1e6).toFixed(1)} MB) to ${options.out}.`);
  print(`Open ${pathToFileURL(resolve(options.out, 'index.html'))}, or put the folder on any web server.`);
}

export function define(command: QrtCommand): void {
  command
    .summary('write the site as static files')
    .description(
      'Write the site as plain files, which work from disk and under any path of a web server.\nAn earlier site in the folder is replaced; no other file is touched.',
    )
    .requiredOption('-o, --out <dir>', 'the folder to write')
    .option('--interface <lang>', 'interface language for readers without JavaScript (default: en)')
    .shared('labels')
    .action(site)
    .examples(['qrt site --out public', 'qrt site --out intranet --labels my-labels --interface de']);
}
