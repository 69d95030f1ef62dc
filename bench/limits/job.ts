// One limit's work in a process of its own: node job.js NAME FILE. Prints the processor's seconds.
import { readFileSync } from 'node:fs';
import { EDGES } from './edges.js';

const [name = '', file = ''] = process.argv.slice(2);
const edge = EDGES[name];
if (!edge) throw new Error(`There is no limit "${name}".`);
const before = process.cpuUsage();
await edge.work(readFileSync(file), file);
const { user, system } = process.cpuUsage(before);
console.log((user + system) / 1e6);
