// Cellar stores a long act as several pages, and answers with a list of them.
import { failure } from '../../platform/download/failure.js';
import type { Reply } from '../../platform/download/request.js';
import { resolveLink } from '../../platform/download/route.js';

const LINK = /<a\b[^<>]*\bhref=["']([^"'<>]*\/DOC_(\d+))["']/gi;
/** The list also has what the pages embed. */
const NO_TEXT = /title=["']stream_name["'][^<>]*>[^<>]*\.(?:jpe?g|png|gif|tiff?|svg|css)\s*</i;

/** The addresses of the pages, in reading order. */
export function partsListedIn({ url, body }: Reply): URL[] {
  const list = body.toString();
  const links = [...list.matchAll(LINK)];
  const pages = links
    .filter(({ index }, at) => !NO_TEXT.test(list.slice(index, links[at + 1]?.index)))
    .sort((a, b) => Number(a[2]) - Number(b[2]));
  if (pages.length === 0) throw failure(`${url.host} says that the act has several parts, but lists none.`);
  return [...new Set(pages.map(([, link]) => link as string))].map((link) => resolveLink(link, url));
}

/** One page with the head of the first and the body of each, byte for byte. */
export function joinPages(pages: readonly Buffer[]): Buffer {
  const pieces = pages.map((page, index) => {
    const text = page.toString('latin1');
    const opening = index > 0 ? /<body\b[^<>]*>/i.exec(text) : null;
    const end = index < pages.length - 1 ? text.search(/<\/(?:body|html)\s*>/i) : undefined;
    return page.subarray(opening ? opening.index + opening[0].length : 0, end);
  });
  return Buffer.concat(pieces);
}
