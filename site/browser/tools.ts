// Stands in for main.ts on the pages that annotate, translate and compare, so that no other page carries their code.
import { startAnnotatePage } from './annotate/page.js';
import { startComparePage } from './compare-page.js';
import { startPage } from './start.js';
import { startTranslatePage } from './translate-page.js';

startPage({ '#translate-form': startTranslatePage, '#annotate-form': startAnnotatePage, '#compare': startComparePage });
