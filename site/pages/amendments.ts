import { amendmentEntry } from '../html/amendment.js';
import { editionFrame } from '../html/edition-frame.js';
import type { Page } from '../html/layout.js';
import { section, underHeadings } from '../html/outline.js';
import { withContents } from '../html/parts.js';
import { t } from '../html/strings.js';
import type { Atlas } from '../model/atlas.js';
import { ofKind } from '../model/sheet.js';
import type { EditionKey } from '../paths.js';

/** Every point of an amending act. */
export function amendmentsPage(atlas: Atlas, edition: EditionKey): Page {
  const records = ofKind(atlas.recordsOn(edition, 'amendments'), 'amendment');
  const points = underHeadings(records, (record, level) => ({
    contents: [],
    content: [amendmentEntry(atlas, record, level)],
  }));
  return editionFrame(
    atlas,
    edition,
    'amendments',
    withContents(section('points', () => t('edition.amendments'), points)),
  );
}
