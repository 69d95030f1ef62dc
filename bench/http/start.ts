import { fork } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '../../src/platform/package-root.js';
import type { Usage } from './server-process.js';

export interface ServerProcess {
  port: number;
  usage(): Promise<Usage>;
  /** What it has written to standard error. */
  log: string[];
  stop(): void;
}

/** The server of a built checkout, in a process of its own. */
export async function start(checkout = packagePath()): Promise<ServerProcess> {
  const child = fork(new URL('./server-process.js', import.meta.url), { stdio: ['ignore', 'ignore', 'pipe', 'ipc'] });
  const log: string[] = [];
  child.stderr?.on('data', (text) => log.push(String(text))).pipe(process.stderr);
  const ask = async <Reply>(message: string): Promise<Reply> => {
    child.send(message);
    return (await once(child, 'message'))[0];
  };
  return { port: await ask(checkout), usage: () => ask('usage'), log, stop: () => child.kill() };
}
