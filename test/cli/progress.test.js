import { expect, it } from 'vitest';
import { showProgress } from '../../src/cli/progress.js';
import { during, mapAsStep } from '../../src/platform/progress.js';

function streamOf(isTTY, columns = 80) {
  const written = [];
  showProgress({ isTTY, columns, write: (text) => written.push(text) });
  return written;
}

it('overwrites one line in a terminal, clears it at the end, and writes nothing to a pipe', () => {
  const [terminal, pipe] = [streamOf(true), streamOf(false)];
  expect(mapAsStep('Adding', [1, 2], (number) => number + 1)).toEqual([2, 3]);
  expect(terminal).toEqual(['\rAdding …\r', '\rAdding: 0%\r', '\rAdding: 50%\r', `\r${' '.repeat(11)}\r`]);
  expect(pipe).toEqual([]);
});

it('fits the width, and clears the line before an error is told', () => {
  const terminal = streamOf(true, 5);
  expect(() => during('Compiling', () => JSON.parse('{'))).toThrow();
  expect(terminal).toEqual(['\rComp\r', '\r    \r']);
});
