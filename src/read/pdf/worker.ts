// pdf.js runs in a thread of its own: it prints warnings, sets globals, and can be ended there if a file is too much.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import type { PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { TextItem } from 'pdfjs-dist/types/src/display/api.js';
import { groupBy } from '../../util/group-by.js';
import { drawingOf, isHidden } from './drawing.js';
import type { PrintedPage, Span } from './page.js';

export type Message = { count: number } | { page: PrintedPage } | { failure: string; detail: string };

/** Larger images are not decoded. A formula is smaller, and only its place is wanted. */
const MOST_PIXELS = 500_000;
const LOST_CONTENT = /ignoring errors|invalid stream|unknown command|unterminated|skipping command/i;

let damaged = false;
console.warn = (warning: unknown): void => {
  damaged ||= LOST_CONTENT.test(String(warning));
};
// pdf.js makes one as it loads, for rendering, and takes the class from a native package that may be missing.
Object.assign(globalThis, { DOMMatrix: class {} });
const pdfjs = await import('pdfjs-dist/legacy/build/pdf.mjs');
const home = dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'));

const send = (message: Message): void => parentPort?.postMessage(message);

const degreesOf = ([a = 1, b = 0]: readonly number[]): number => (Math.atan2(b, a) * 180) / Math.PI;

/** Wide tables are printed sideways on upright pages. */
function rotationOf(items: readonly TextItem[]): number {
  const turns = groupBy(items, ({ transform }) => (Math.round(degreesOf(transform) / 90) + 4) % 4);
  const length = (group: readonly TextItem[]): number => group.reduce((sum, { str }) => sum + str.length, 0);
  return 90 * ([...turns].sort(([, a], [, b]) => length(b) - length(a))[0]?.[0] ?? 0);
}

function spanOf({ str: text, transform, width, fontName }: TextItem, view: number[], page: PDFPageProxy): Span {
  const matrix = pdfjs.Util.transform(view, transform);
  const [, , c, d, left, baseline] = matrix;
  const font = page.commonObjs.has(fontName) ? String(page.commonObjs.get(fontName)?.name) : '';
  const style = /bold|black|heavy/i.test(font) ? 'b' : /ital|oblique/i.test(font) ? 'i' : '';
  const span: Span = { text, left, right: left + width, baseline, size: Math.hypot(c, d), style };
  const angle = degreesOf(matrix);
  if (Math.abs(angle) < 5) return span;
  const middle = baseline + (Math.sign(angle) * width) / 2;
  const turned = Math.abs(Math.abs(angle) - 90) < 5 ? 'sideways' : 'slanted';
  return { ...span, right: left, baseline: middle, turned };
}

async function printed(page: PDFPageProxy): Promise<PrintedPage> {
  damaged = false;
  const operators = await page.getOperatorList({ annotationMode: pdfjs.AnnotationMode.DISABLE });
  const content = await page.getTextContent({ disableNormalization: true });
  const items = content.items.filter((item): item is TextItem => 'str' in item && item.str.trim() !== '');
  const { width, height, transform } = page.getViewport({ scale: 1, rotation: rotationOf(items) });
  const drawing = drawingOf(operators, transform, pdfjs);
  const spans = items.map((item) => spanOf(item, transform, page)).filter((span) => !isHidden(span, drawing));
  page.cleanup();
  return { number: page.pageNumber, width, height, spans, rules: drawing.rules, images: drawing.images, damaged };
}

try {
  const document = await pdfjs.getDocument({
    data: workerData as Uint8Array,
    isEvalSupported: false,
    useWorkerFetch: false,
    useWasm: false,
    useSystemFonts: false,
    maxImageSize: MOST_PIXELS,
    // Under Node these are read as files.
    cMapUrl: `${join(home, 'cmaps')}/`,
    standardFontDataUrl: `${join(home, 'standard_fonts')}/`,
  }).promise;
  send({ count: document.numPages });
  for (let number = 1; number <= document.numPages; number++) {
    send({ page: await printed(await document.getPage(number)) });
  }
} catch (error) {
  send({ failure: (error as Error).name, detail: (error as Error).message });
}
