// A file is labelled here, off the page's thread. A script of its own, so that a search does not load the file readers.
import { annotateWith } from '../../../src/annotate/annotate.js';
import { type Findings, findingsOf } from '../../../src/annotate/findings.js';
import { OpenQuestion } from '../../../src/annotate/open-question.js';
import type { AnnotateOptions, Annotation, Progress } from '../../../src/annotate/types.js';
import { formSheets, type SheetOptions, sheetFile } from '../../../src/export/sheet.js';
import { toXlsx } from '../../../src/formats/xlsx/write.js';
import { QrtError } from '../../../src/model/error.js';
import { ask, serve, showProgress } from '../worker-host.js';
import { stringsIn } from '../worker-strings.js';

/** An annotation without its codes, of which there may be a million. */
export interface Labelled extends Findings, Pick<Annotation, 'format' | 'previews' | 'remarks' | 'open' | 'choices'> {
  type: 'labelled';
  content: Blob;
  total: number;
}

export type Outcome =
  | Labelled
  | { type: 'open'; open: Pick<OpenQuestion, 'question' | 'candidates'>; choices: Annotation['choices'] }
  | { type: 'refused'; code: string; message: string };

const reporter =
  (lacksFiles: () => boolean) =>
  ({ step, share }: Progress): void => {
    // A run that only finds the templates to load need not write the file.
    if (step === 'writing' && lacksFiles()) throw new Error('The labels are not loaded.');
    showProgress(`progress.${lacksFiles() ? 'loading' : step}`, share);
  };

function summaryOf(annotation: Annotation): Labelled {
  const { format, previews, remarks, open, codes, choices } = annotation;
  const content = new Blob([annotation.content as Uint8Array<ArrayBuffer>], { type: 'application/octet-stream' });
  const total = codes.length;
  return { type: 'labelled', format, previews, remarks, open, choices, content, total, ...findingsOf(annotation) };
}

const tasks = {
  /** Other pages save their workbooks here, so that none of them carries the writer. */
  workbook: toXlsx,
  async sheet(options: SheetOptions, type: 'csv' | 'xlsx', lang: string): Promise<Blob> {
    const reader = await stringsIn(lang);
    const sheets = await ask((catalogue) => formSheets(catalogue, options, reader));
    return new Blob([sheetFile(sheets, type) as BlobPart], { type: 'application/octet-stream' });
  },
  async annotate(bytes: Uint8Array, options: AnnotateOptions, lang: string): Promise<Outcome> {
    const translator = await stringsIn(lang);
    try {
      return summaryOf(
        await ask((catalogue, lacksFiles) =>
          annotateWith(catalogue, bytes, { ...options, translator, onProgress: reporter(lacksFiles) }),
        ),
      );
    } catch (error) {
      if (error instanceof OpenQuestion) {
        const { question, candidates, choices } = error;
        return { type: 'open', open: { question, candidates }, choices };
      }
      if (error instanceof QrtError) return { type: 'refused', code: error.code, message: error.message };
      throw error;
    }
  },
  variants: (template: string): Promise<string[]> =>
    ask(({ forms }) => forms.formsOf(template)[0]?.variants.map(({ code }) => code) ?? []),
};

export type Tasks = typeof tasks;

serve(tasks);
