import { startCitations } from './citation.js';
import { startComparePage } from './compare-page.js';
import { startContents } from './contents.js';
import { one } from './dom.js';
import { interfaceLanguage } from './preferences.js';
import { startQuickSearch, startSearchShortcut } from './quick-search.js';
import { startRowFilter } from './row-filter.js';
import { startSearchPage } from './search-page.js';
import { startSettings } from './settings.js';
import { useLanguage } from './strings.js';
import { startTemplatePage } from './template-page.js';

function start(): void {
  const input = one<HTMLInputElement>('#search');
  const quickSearch = one('.quick-search');
  const searchForm = one<HTMLFormElement>('#search-form');
  const rowFilter = one<HTMLFormElement>('#row-filter');
  const contents = one('.contents');
  const compareForm = one('#compare');
  startSettings();
  startCitations();
  if (contents) startContents(contents);
  if (input) startSearchShortcut(input);
  if (input && quickSearch) startQuickSearch(quickSearch, input);
  if (searchForm) startSearchPage(searchForm);
  if (rowFilter) startRowFilter(rowFilter);
  if (compareForm) startComparePage(compareForm);
  if (one('#template')) startTemplatePage();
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
