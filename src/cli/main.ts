import { run } from './program.js';
import { showProgress } from './progress.js';
import { stderr } from './streams.js';

// A limit on file size gives a message, like a full disk. The libraries for writing would end the process silently.
process.on('SIGXFSZ', () => {});

const args = process.argv.slice(2);
// Node 20 optimises code so early that this takes up to a third of a command's processor time. A look-up is too short to
// suffer, a server lives long enough to gain, and later versions lack the flag.
if (process.versions.node.startsWith('20.') && !['lookup', 'serve'].includes(args[0] ?? '')) {
  process.getBuiltinModule('node:v8').setFlagsFromString('--interrupt-budget=1000000');
}

showProgress(stderr.terminal());
void run(args);
