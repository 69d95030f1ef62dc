// Runs beside the script of a heavy page, and shares nothing with it. It has all the strings, which that one lacks.
import { byId } from '../dom.js';
import { startQuickSearch } from '../quick-search.js';
import { useLanguage } from '../strings.js';

const follow = (): Promise<void> => useLanguage(document.documentElement.lang);

document.addEventListener('interfacechange', follow);
follow().then(() => startQuickSearch(byId('search')));
