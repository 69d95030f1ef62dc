import { startCitations } from './citation.js';
import { startContents } from './contents.js';
import { one } from './dom.js';
import { startPeriod } from './period.js';
import { startPinned } from './pinned.js';
import { interfaceLanguage } from './preferences.js';
import { startPrinting } from './print.js';
import { startSearchBox, suggestOnDemand } from './search-box.js';
import { startSettings } from './settings.js';
import type { StringPart } from './string-parts.js';
import { useLanguage } from './strings.js';

/** What to start, by the element that a page must have for it. */
type Features = Record<string, (found: never) => void>;

const FEATURES: Features = {
  '.settings': startSettings,
  '#field-taxonomy': startPeriod,
  body: startPrinting,
  main: startCitations,
  '#search': startSearchBox,
  '.quick-search input': suggestOnDemand,
  '.pinned': startPinned,
  '.contents': startContents,
};

export function startPage(own: Features, strings?: StringPart): void {
  const { classList } = document.documentElement;
  const start = (): void => {
    classList.remove('translating');
    for (const [selector, begin] of Object.entries({ ...FEATURES, ...own })) {
      const found = one(selector);
      if (found) begin(found as never);
    }
    classList.add('ready');
  };
  // Without its strings the script can do nothing; the page then reads as it does without JavaScript.
  useLanguage(interfaceLanguage(), strings).then(start, () => classList.remove('translating', 'scripted'));
}
