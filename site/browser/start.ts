import { startCitations } from './citation.js';
import { startContents } from './contents.js';
import { one } from './dom.js';
import { startPeriod } from './period.js';
import { startPinned } from './pinned.js';
import { interfaceLanguage } from './preferences.js';
import { startPrinting } from './print.js';
import { startQuickSearch, startSearchShortcut } from './quick-search.js';
import { startRowFilter } from './row-filter.js';
import { startSettings } from './settings.js';
import { useLanguage } from './strings.js';

/** What to start, by the element that a page must have for it. */
type Features = Record<string, (found: never) => void>;

const FEATURES: Features = {
  '.settings': startSettings,
  '#field-taxonomy': startPeriod,
  body: startPrinting,
  main: startCitations,
  '#search': startSearchShortcut,
  '.quick-search input': startQuickSearch,
  '.pinned': startPinned,
  '.contents': startContents,
  '#row-filter': startRowFilter,
};

function start(features: Features): void {
  for (const [selector, begin] of Object.entries(features)) {
    const found = one(selector);
    if (found) begin(found as never);
  }
}

export function startPage(further: Features = {}): void {
  const { classList } = document.documentElement;

  useLanguage(interfaceLanguage()).then(
    () => {
      classList.remove('translating');
      start({ ...FEATURES, ...further });
      classList.add('ready');
    },
    // Without its strings the script can do nothing; the page then reads as it does without JavaScript.
    () => classList.remove('translating', 'scripted'),
  );
}
