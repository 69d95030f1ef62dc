// Gives each cell with codes the words that `explain` has for them.

import type { Catalogue } from '../../catalogue/catalogue.js';
import { type Describe, describer } from '../../catalogue/explain/describe.js';
import { explainer, withLabels } from '../../catalogue/explain/explain.js';
import { listed, remark } from '../../catalogue/explain/remarks.js';
import type { SourcedReference } from '../../catalogue/explain/types.js';
import type { NamingOptions } from '../../catalogue/names/types.js';
import { beyondLimit, LIMITS } from '../../model/limits.js';
import { parseReference, type TemplateReference } from '../../model/reference.js';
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

export class Labeller {
  readonly #catalogue: Catalogue;
  readonly #options: NamingOptions & { instructions?: boolean | undefined };
  readonly #fileName: string;
  readonly #describe: Describe;
  readonly #names = new Map<string, Name>();
  #traced = 0;

  constructor(catalogue: Catalogue, options: NamingOptions & { instructions?: boolean | undefined }, fileName: string) {
    this.#catalogue = catalogue;
    this.#options = options;
    this.#fileName = fileName;
    this.#describe = describer(catalogue, options);
  }

  /** `grids` are the parts of the table that has the cells. */
  label(cells: readonly CodeCell[], grids: readonly Grid[], onShare: (share: number) => void): Labelled[] {
    let [next, word] = [0, this.#inGrid({ top: 0, bottom: 0, header: [], down: [] })];
    return cells.map((cell, index) => {
      for (let grid = grids[next]; grid && grid.top <= cell.row; grid = grids[++next]) word = this.#inGrid(grid);
      if (index % CELLS_A_REPORT === 0) onShare(index / cells.length);
      return { cell, caption: word(cell) };
    });
  }

  #inGrid(grid: Grid): (cell: CodeCell) => Caption {
    const crossing = crossingCodes(grid);
    const known = memo((_template) => new Map<string, Caption>());
    return (cell) => {
      const { role, content, whose } = cell;
      const [template] = whose.templates.length === 1 ? whose.templates : [];
      if (role === 'text') return this.#ofText(content, template, whose);
      if (role === 'value') return this.#caption(this.#unnamed(content, fileRemark('taken-for-value')));
      if (!template) return this.#caption(this.#unnamed(content, whyUnsettled(whose)));
      const others = crossing(cell);
      const key = others.length > 0 ? `${content} ${cell.column} ${role}` : content;
      const caption =
        known(template).get(key) ??
        this.#caption(
          this.#named(
            nameInGrid(
              this.#catalogue.forms,
              this.#describe,
              parseReference(`${template} ${content}`) as TemplateReference,
              others,
            ),
          ),
        );
      known(template).set(key, caption);
      return caption;
    };
  }

  /** A formula or sentence comes back with its labels in it, and a range as its label alone. */
  #ofText(text: string, template: string | undefined, whose: Whose): Caption {
    const found = explainer(this.#catalogue, this.#describe)(text, template);
    const names = found
      .filter(({ reference, remarks }) => /[CRZ]\d{4}/.test(reference) || remarks.some(({ values }) => values.typed))
      .map((each) =>
        each.remarks[0]?.type === 'no-template'
          ? this.#unnamed(each.reference, whyUnsettled(whose))
          : this.#named(each),
      );
    if (!names.some(({ label }) => label)) return { label: '', instruction: '', names };
    const isWhole = found[0]?.typed === text.trim();
    return { label: isWhole ? (names[0]?.label ?? '') : withLabels(text, found), instruction: '', names };
  }

  readonly #caption = weakMemo((name: Name): Caption => {
    const isWanted = this.#options.instructions && name.reference.includes(' ');
    const instruction = isWanted ? instructionOf(this.#catalogue, name, this.#options) : '';
    return { label: name.label, instruction, names: [name] };
  });

  #named(named: SourcedReference): Name {
    return this.#once(`${named.reference} ${named.remarks[0]?.type} ${named.label}`, () => {
      const isTraced = !named.label && this.#traced++ < MOST_TRACED;
      return nameOf(this.#catalogue, named, isTraced ? this.#options : undefined);
    });
  }

  #unnamed(codes: string, why: FileRemark): Name {
    return this.#once(`${codes} ${why.message}`, () => nameWith(codes, [why]));
  }

  #once(key: string, make: () => Name): Name {
    const name = this.#names.get(key) ?? make();
    if (this.#names.set(key, name).size > LIMITS.references) throw beyondLimit('references', this.#fileName);
    return name;
  }
}
