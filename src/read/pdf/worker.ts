// pdf.js runs in a thread of its own: it prints warnings, sets globals, and can be ended there if a file is too much.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import type { PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { type Drawing, drawingOf, type Resources } from './drawing.js';
import type { PrintedPage } from './page.js';
import { spansOf } from './spans.js';
import { lettersOf, rulesOf } from './visible.js';

export type Message = { count: number } | { page: PrintedPage } | { failure: string; detail: string };

/** Larger images are not decoded. A formula is smaller, and only its place is wanted. */
const MOST_PIXELS = 500_000;
const LOST_CONTENT = /ignoring errors|invalid stream|unknown command|unterminated|skipping command/i;

let [damaged, lacksImage] = [false, false];
console.warn = (warning: unknown): void => {
  damaged ||= LOST_CONTENT.test(String(warning));
  lacksImage ||= /image exceeded/i.test(String(warning));
};
// pdf.js makes one as it loads, for rendering, and takes the class from a native package that may be missing.
Object.assign(globalThis, { DOMMatrix: class {} });
const pdfjs = await import('pdfjs-dist/legacy/build/pdf.mjs');
const home = dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'));

const send = (message: Message): void => parentPort?.postMessage(message);

/** Wide tables are printed sideways on upright pages. */
function rotationOf({ phrases }: Drawing): number {
  const counts = [0, 0, 0, 0];
  for (const { letters } of phrases) {
    const turns = (4 - Math.round((letters[0]?.angle ?? 0) / (Math.PI / 2))) % 4;
    counts[turns] = (counts[turns] ?? 0) + letters.length;
  }
  return 90 * counts.indexOf(Math.max(...counts));
}

async function printed(page: PDFPageProxy, isLayerShown: Resources['isLayerShown']): Promise<PrintedPage> {
  [damaged, lacksImage] = [false, false];
  const operators = await page.getOperatorList({ annotationMode: pdfjs.AnnotationMode.DISABLE });
  const fonts = operators.argsArray.filter((_, at) => operators.fnArray[at] === pdfjs.OPS.setFont);
  await Promise.all(fonts.map(([name]) => new Promise((loaded) => page.commonObjs.get(name, loaded))));
  const fontOf = (name: string) => (page.commonObjs.has(name) && page.commonObjs.get(name)) || {};
  const resources = { pdfjs, fontOf, isLayerShown };
  const turned = (rotation: number) => drawingOf(operators, page.getViewport({ scale: 1, rotation }), resources);
  const upright = turned(0);
  const rotation = rotationOf(upright);
  const drawing = rotation === 0 ? upright : turned(rotation);
  const { width, height, images } = drawing;
  // An image that is not decoded has no known place, so it may be the background of any white text.
  if (lacksImage) drawing.areas.unshift({ left: 0, top: 0, right: width, bottom: height, opacity: 1, order: -1 });
  const letters = lettersOf(drawing);
  const [spans, unseen] = [spansOf(letters.seen), spansOf(letters.hidden)];
  const hidden = unseen.map(({ text }) => text).join(' ');
  page.cleanup();
  return { number: page.pageNumber, width, height, spans, hidden, rules: rulesOf(drawing), images, damaged };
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
  const layers = await document.getOptionalContentConfig();
  for (let number = 1; number <= document.numPages; number++) {
    send({ page: await printed(await document.getPage(number), (layer) => layers.isVisible(layer)) });
  }
} catch (error) {
  send({ failure: (error as Error).name, detail: (error as Error).message });
}
