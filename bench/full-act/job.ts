// One import in a process of its own: node job.js FILE ACT FOLDER. Prints its processor time, peak MB and codes.
import { importFile } from '../../src/import/index.js';

const [file = '', act, labels = ''] = process.argv.slice(2);
const { form } = await importFile(file, { act, labels });
const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
const seconds = (userCPUTime + systemCPUTime) / 1e6;
console.log(JSON.stringify({ seconds, megabytes: maxRSS / 1024, codes: form?.codes, labelled: form?.labelled }));
