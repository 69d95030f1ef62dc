import { h, say, says } from '../html/h.js';
import type { Page } from '../html/layout.js';
import { titledPage } from '../html/titled-page.js';

export const notFoundPage = (): Page =>
  titledPage('.narrow-page', 'notFound.title', [
    say('p', 'notFound.text'),
    h('p', h('a', { href: '/index.html', ...says('notFound.index') })),
  ]);
