import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type OpenOptions, openCatalogue } from '../../open/open.js';
import type { QrtCommand } from '../command.js';
import { print } from '../output.js';

interface Options extends OpenOptions {
  out: string;
  interface?: string;
  include?: string[];
}

async function site(options: Options): Promise<void> {
  const { buildSite } = await import('../../../site/build/build.js');
  const { textsToPublish, withoutTexts } = await import('../../open/private-texts.js');
  const { taken, left } = textsToPublish(await openCatalogue(options), options.labels, options.include);
  const { pages, files, bytes } = await withoutTexts(options.labels, left, (labels) =>
    buildSite({ labels, interfaceLang: options.interface }, options.out),
  );
  if (options.labels) print(`Took the shipped texts${taken.length > 0 ? `, and of yours: ${taken.join(', ')}` : ''}.`);
  if (left.length > 0) print(`Left out as private: ${left.join(', ')}. --include publishes those that it names.`);
  print(`Wrote ${pages} pages and ${files - pages} other files (${(bytes / 1e6).toFixed(1)} MB) to ${options.out}.`);
  const { isZipName } = await import('../../../site/build/zip.js');
  if (isZipName(options.out)) print('Unpack it, on a shared drive if you like, and open index.html.');
  else print(`Open ${pathToFileURL(resolve(options.out, 'index.html'))}, or put the folder on any web server.`);
}

export function define(command: QrtCommand): void {
  command
    .summary('write the site as static files')
    .description(
      'Write the site as plain files, which work from disk and under any path of a web server.\nAn earlier site in the folder is replaced; no other file is touched.',
    )
    .requiredOption('-o, --out <path>', 'the folder to write, or a file that ends in .zip')
    .option('--interface <lang>', 'interface language for readers without JavaScript (default: en)')
    .option('--include <text...>', 'private texts to publish too, such as house-rules or house-rules/de')
    .shared('labels')
    .action(site)
    .examples([
      'qrt site --out public',
      'qrt site --out atlas.zip',
      'qrt site --out intranet --labels my-labels --interface de',
    ]);
}
