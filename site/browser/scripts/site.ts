// The script of every page that has none of its own.
import { startAnnotatePage } from '../annotate/page.js';
import { startChangesPage } from '../changes-page.js';
import { startComparePage } from '../compare-page.js';
import { startQuickSearch } from '../quick-search.js';
import { startRowFilter } from '../row-filter.js';
import { startSearchPage } from '../search-page.js';
import { startPage } from '../start.js';
import { startTranslatePage } from '../translate-page.js';

startPage({
  '.quick-search input': startQuickSearch,
  '#row-filter': startRowFilter,
  '#search-form': startSearchPage,
  '#translate-form': startTranslatePage,
  '#annotate-form': startAnnotatePage,
  '#compare': startComparePage,
  '#changes-form': startChangesPage,
});
