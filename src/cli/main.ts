import { fstatSync, writeFileSync } from 'node:fs';
import { run } from './program.js';
import { showProgress } from './progress.js';

// A reader that has seen enough, such as `head`, closes the pipe. That is no fault.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') process.exit();
    if (stream === process.stdout) process.stderr.write(`qrt: Cannot write the output: ${error.message}\n`);
    process.exit(2);
  });
}

// A limit on file size gives a message, like a full disk. The libraries for writing would end the process silently.
process.on('SIGXFSZ', () => {});

// Node's own stream to a file takes a short write, as to a full disk, for a whole one.
if (fstatSync(1).isFile()) {
  process.stdout._write = (chunk, _encoding, done) => {
    try {
      writeFileSync(1, chunk);
      done();
    } catch (error) {
      done(error as Error);
    }
  };
}

showProgress(process.stderr);
void run(process.argv.slice(2));
