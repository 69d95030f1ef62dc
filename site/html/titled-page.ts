import { type Child, h, say } from './h.js';
import type { Page } from './layout.js';

/** A page that is headed by its title. */
export const titledPage = (selector: string, key: string, body: Child[], more?: Partial<Page>): Page => ({
  title: { key },
  body: h(selector, say('h1', key), body),
  ...more,
});
