import type { Catalogue } from '../catalogue/catalogue.js';
import { findDeadlines, LEFT_OPEN } from '../catalogue/deadlines.js';
import type { ObligationFilter } from '../catalogue/obligations.js';
import { interfaceIn } from '../platform/locales.js';

/** The answer of `qrt obligations` and of its route. */
export const whoMustFile = (catalogue: Catalogue, filter: ObligationFilter) => ({
  filings: catalogue.filings(filter),
  obligations: catalogue.obligations(filter),
  deadlines: findDeadlines(filter),
  leftOpen: LEFT_OPEN.map((key) => interfaceIn('en').text(key)),
});
