// What is said of a file or of one of its codes, beyond what is said of any reference.
import { fillIn } from '../catalogue/explain/remarks.js';
import type { Remark, RemarkType } from '../catalogue/explain/types.js';

export const MESSAGES = {
  'template-open': 'The file names no template for this code. Add --template.',
  'several-templates': 'The file names several templates ({{templates}}) for this code. Add --template.',
  'taken-for-value': 'This looks like a code, but was taken for a value and left alone.',
  'crossed-out-value': '{{reference}} is crossed out on today’s form (taxonomy {{version}}), but has a value.',
  'other-line': '“{{own}}” is the label of {{other}}. {{reference}} is “{{official}}”.',
  'label-differs': 'The file has “{{own}}”. {{reference}} is “{{official}}”.',
  'not-in-list': 'The list of {{reference}} in taxonomy {{version}} does not have the value {{code}}.',
  'leaving-list': 'Taxonomy {{version}} no longer allows {{code}} in {{reference}}.',
  unofficial: 'A name that ends in ° is a model-written working name, not official wording.',
  'outside-table':
    'The table or filter at {{area}} on the sheet {{sheet}} could not be extended to the labels. Sorting it parts them from their rows.',
  flagged: '{{detail}}',
  amended: '{{detail}}',
  'meaning-differs': 'The meaning differs between acts. {{reason}}',
  source: 'The labels of {{templates}} are from {{name}}.',
  'repealed-source': 'The labels of {{templates}} are from {{name}}, which is repealed.',
  'one-scope': 'The labels are those for scope {{scope}}.',
  'template-unused': '--template {{stated}} was not used: the file names {{templates}}.',
  'encoding-guessed': 'The file was read as {{encoding}}. If its letters look wrong, add --encoding.',
  aligned: 'The file was read as text in aligned columns. If it is not, add --separator.',
  'sep-line-dropped':
    'The first line, "sep=", was left out: with it Excel garbles accented letters. If Excel then shows one column, open the file with Data > From Text/CSV.',
  'list-shortened': 'There are more than {{most}} codes, so this list has each reference once.',
};

/** `values` are the facts in `message`, for saying it in another language. */
export interface FileRemark extends Omit<Remark, 'type'> {
  type: RemarkType | keyof typeof MESSAGES;
}

export const fileRemark = (type: keyof typeof MESSAGES, values: Remark['values'] = {}): FileRemark => ({
  type,
  message: fillIn(MESSAGES[type], values),
  values,
});

const OF_FILES_ALONE = ['other-line', 'label-differs', 'unofficial', 'outside-table', 'not-in-list', 'leaving-list'];

/** The key of the interface string for a remark. */
export const remarkKey = (type: string): string =>
  OF_FILES_ALONE.includes(type) ? `fileRemark.${type}` : `remark.${type}`;

export const messagesOf = (remarks: readonly FileRemark[]): string[] => remarks.map(({ message }) => message);
