import { startSearchPage } from './search-page.js';
import { startPage } from './start.js';
import { startTemplatePage } from './template-page.js';

startPage({ '#search-form': startSearchPage, '#template': startTemplatePage });
