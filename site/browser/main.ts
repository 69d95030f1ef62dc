import { startAnnotatePage } from './annotate/page.js';
import { startCitations } from './citation.js';
import { startComparePage } from './compare-page.js';
import { startContents } from './contents.js';
import { one } from './dom.js';
import { startFormPage } from './form-page.js';
import { startPinned } from './pinned.js';
import { interfaceLanguage } from './preferences.js';
import { startQuickSearch, startSearchShortcut } from './quick-search.js';
import { startRowFilter } from './row-filter.js';
import { startSearchPage } from './search-page.js';
import { startSettings } from './settings.js';
import { useLanguage } from './strings.js';
import { startTemplatePage } from './template-page.js';
import { startTranslatePage } from './translate-page.js';

/** What to start, by the element that a page must have for it. */
const FEATURES: Record<string, (found: never) => void> = {
  '.settings': startSettings,
  main: startCitations,
  '#search': startSearchShortcut,
  '.quick-search input': startQuickSearch,
  '.pinned': startPinned,
  '.contents': startContents,
  '#search-form': startSearchPage,
  '#translate-form': startTranslatePage,
  '#annotate-form': startAnnotatePage,
  '#row-filter': startRowFilter,
  '#compare': startComparePage,
  '#template': startTemplatePage,
  '#form': startFormPage,
};

function start(): void {
  for (const [selector, begin] of Object.entries(FEATURES)) {
    const found = one(selector);
    if (found) begin(found as never);
  }
}

const { classList } = document.documentElement;

useLanguage(interfaceLanguage()).then(
  () => {
    classList.remove('translating');
    start();
    classList.add('ready');
  },
  // Without its strings the script can do nothing; the page then reads as it does without JavaScript.
  () => classList.remove('translating', 'scripted'),
);
