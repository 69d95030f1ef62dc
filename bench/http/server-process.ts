// Runs the server of a built checkout in a process of its own, and tells its parent the port and, when asked, its memory.
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

export interface Usage {
  megabytes: number;
  peakMegabytes: number;
  processorSeconds: number;
}

function usage(): Usage {
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  const processorSeconds = (userCPUTime + systemCPUTime) / 1e6;
  return { megabytes: process.memoryUsage.rss() / 2 ** 20, peakMegabytes: maxRSS / 1024, processorSeconds };
}

const [checkout] = await once(process, 'message');
const moduleAt = (path: string) => import(pathToFileURL(join(checkout, 'dist', 'src', path)).href);
const [{ openCatalogue }, { startServer }] = await Promise.all(['index.js', 'server/server.js'].map(moduleAt));
process.on('message', () => process.send?.(usage())).on('disconnect', () => process.exit());
process.send?.(Number(new URL((await startServer(await openCatalogue())).url).port));
