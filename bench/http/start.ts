import { fork } from 'node:child_process';
import { once } from 'node:events';

export interface ServerProcess {
  port: number;
  megabytes(): Promise<number>;
  stop(): void;
}

/** Our server in a process of its own or, given bodies, a bare one that sends them. */
export async function start(bodies?: string[]): Promise<ServerProcess> {
  const child = fork(new URL('./server-process.js', import.meta.url));
  const ask = async (message: object): Promise<number> => {
    child.send(message);
    return (await once(child, 'message'))[0];
  };
  return { port: await ask({ bodies }), megabytes: () => ask({}), stop: () => child.kill() };
}
