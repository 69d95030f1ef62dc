import { h, say, says } from '../html/h.js';
import type { Page } from '../html/layout.js';

export const notFoundPage = (): Page => ({
  title: { key: 'notFound.title' },
  body: h('.narrow-page', [
    say('h1', 'notFound.title'),
    say('p', 'notFound.text'),
    h('p', h('a', { href: '/index.html', ...says('notFound.index') })),
  ]),
});
