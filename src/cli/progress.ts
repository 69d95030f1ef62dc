import { progress } from '../platform/progress.js';
import { withoutControls } from './output.js';

/** In a terminal, shows the step of long work on one line, which the next one overwrites. */
export function showProgress(stream: NodeJS.WriteStream | undefined): void {
  if (!stream?.isTTY) return;
  let shown = '';
  progress.subscribe((message) => {
    // A line that wraps could not be overwritten.
    const line = withoutControls(String(message)).slice(0, (stream.columns || 80) - 1);
    if (line !== shown) stream.write(`\r${line.padEnd(shown.length)}\r`);
    shown = line;
  });
}
