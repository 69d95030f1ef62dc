import { type Element, h, say } from '../html/h.js';
import type { Page } from '../html/layout.js';
import { list } from '../html/parts.js';
import { titledPage } from '../html/titled-page.js';

const step = (key: string, command: string): Element[] => [say('p', key), h('pre', h('code', command))];

/** The guide for the colleague who builds the site. Readers' pages link here and show no command themselves. */
export const setupPage = (): Page =>
  titledPage('.narrow-page', 'setup.title', [
    say('p.subtitle', 'setup.lead'),
    list('ol', [
      step('setup.install', 'npm ci\nnpm link'),
      step('setup.fetch', 'qrt fetch --all'),
      step('setup.build', 'qrt site --out atlas.zip'),
      say('p', 'setup.share'),
    ]),
    h('#pairs', step('downloads.otherPairs', 'qrt export --format tmx --from de --to it --out de-it.tmx')),
  ]);
