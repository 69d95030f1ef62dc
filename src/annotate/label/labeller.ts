// Gives each cell with codes the words that `explain` has for them.

import type { Catalogue } from '../../catalogue/catalogue.js';
import { describer } from '../../catalogue/explain/describe.js';
import { explainer, withLabels } from '../../catalogue/explain/explain.js';
import { listed, remark } from '../../catalogue/explain/remarks.js';
import type { SourcedReference } from '../../catalogue/explain/types.js';
import type { NamingOptions } from '../../catalogue/names/types.js';
import type { OnShare } from '../../formats/bytes.js';
import { beyondLimit, LIMITS } from '../../model/limits.js';
import { memo, weakMemo } from '../../util/memo.js';
import type { CodeCell } from '../find/code-cells.js';
import { crossingCodes, type Grid } from '../find/grids.js';
import type { Whose } from '../find/templates.js';
import { type FileRemark, fileRemark } from '../remarks.js';
import type { Name } from '../types.js';
import { nameInGrid } from './in-grid.js';
import { instructionOf, nameOf, nameWith } from './names.js';

/** What is written beside a cell, and the references that it is made of. */
export interface Caption {
  label: string;
  instruction: string;
  names: Name[];
}

export interface Labelled {
  cell: CodeCell;
  caption: Caption;
}

const CELLS_A_REPORT = 500;
/** Of the references without a label, so many are told where else a text is. */
const MOST_TRACED = 500;

function whyUnsettled({ templates, foreign }: Whose): FileRemark {
  if (foreign) return remark('foreign', { typed: foreign });
  return templates.length > 1
    ? fileRemark('several-templates', { templates: listed(templates) })
    : fileRemark('template-open');
}

/** Gives a function that labels the cells of a table, whose parts are the `grids`. */
export function labeller(catalogue: Catalogue, options: NamingOptions, fileName: string, instructions?: boolean) {
  const describe = describer(catalogue, options);
  const explain = explainer(catalogue, describe);
  const made = new Map<string, Name>();
  let traced = 0;

  function once(key: string, make: () => Name): Name {
    const name = made.get(key) ?? make();
    if (made.set(key, name).size > LIMITS.references) throw beyondLimit('references', fileName);
    return name;
  }
  const unnamed = (codes: string, why: FileRemark): Name =>
    once(`${codes} ${why.message}`, () => nameWith(codes, [why]));
  const named = (found: SourcedReference): Name =>
    once(`${found.reference} ${found.remarks[0]?.type} ${found.label}`, () =>
      nameOf(catalogue, found, !found.label && traced++ < MOST_TRACED ? options : undefined),
    );
  const captionOf = weakMemo((name: Name): Caption => {
    const instruction = instructions && name.reference.includes(' ') ? instructionOf(catalogue, name, options) : '';
    return { label: name.label, instruction, names: [name] };
  });

  /** A formula or sentence comes back with its labels in it, and a range as its label alone. */
  function ofText(text: string, template: string | undefined, whose: Whose): Caption {
    const found = explain(text, template);
    const names = found
      .filter(({ reference, remarks }) => /[CRZ]\d{4}/.test(reference) || remarks.some(({ values }) => values.typed))
      .map((each) =>
        each.remarks[0]?.type === 'no-template' ? unnamed(each.reference, whyUnsettled(whose)) : named(each),
      );
    if (!names.some(({ label }) => label)) return { label: '', instruction: '', names };
    const isWhole = found[0]?.typed === text.trim();
    return { label: isWhole ? (names[0]?.label ?? '') : withLabels(text, found), instruction: '', names };
  }

  function inGrid(grid: Grid): (cell: CodeCell) => Caption {
    const crossing = crossingCodes(grid);
    const known = memo((template) =>
      memo(
        ({ content }: CodeCell, others: readonly string[]) =>
          captionOf(named(nameInGrid(catalogue.forms, describe, `${template} ${content}`, others))),
        ({ content, column, role }, others) => (others.length > 0 ? `${content} ${column} ${role}` : content),
      ),
    );
    return (cell: CodeCell): Caption => {
      const { role, content, whose } = cell;
      const template = whose.templates.length === 1 ? whose.templates[0] : undefined;
      if (role === 'text') return ofText(content, template, whose);
      if (role === 'value') return captionOf(unnamed(content, fileRemark('taken-for-value')));
      return template ? known(template)(cell, crossing(cell)) : captionOf(unnamed(content, whyUnsettled(whose)));
    };
  }

  return (cells: readonly CodeCell[], grids: readonly Grid[], onShare: OnShare): Labelled[] => {
    let [next, word] = [1, inGrid(grids[0] as Grid)];
    return cells.map((cell, index) => {
      for (let grid = grids[next]; grid && grid.top <= cell.row; grid = grids[++next]) word = inGrid(grid);
      if (index % CELLS_A_REPORT === 0) onShare(index / cells.length);
      return { cell, caption: word(cell) };
    });
  };
}
