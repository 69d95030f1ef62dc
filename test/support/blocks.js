import { readTextSource } from '../../src/read/source.js';

export const read = (text) => readTextSource(Buffer.from(text), { name: 'act' });

/** The blocks of a file in short: a row as its cells, any other block as its indented text. */
export const shapesOf = (text) =>
  read(text).blocks.map(
    (block) => block.cells ?? (block.type === 'rule' ? '---' : ' '.repeat(block.indent) + block.text),
  );
