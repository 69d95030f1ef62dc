// Stands in for main.ts on the pages that annotate, translate, compare and list changes, so that no other page carries their code.
import { startAnnotatePage } from './annotate/page.js';
import { startChangesPage } from './changes-page.js';
import { startComparePage } from './compare-page.js';
import { startPage } from './start.js';
import { startTranslatePage } from './translate-page.js';

startPage({
  '#translate-form': startTranslatePage,
  '#annotate-form': startAnnotatePage,
  '#compare': startComparePage,
  '#changes-form': startChangesPage,
});
