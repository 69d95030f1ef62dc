// Runs before each test file, so that neither it nor a command that it starts meets the user's own catalogue folder.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

const home = mkdtempSync(join(tmpdir(), 'qrt-home-'));
process.env.QRT_LABELS = join(home, 'labels');
afterAll(() => rmSync(home, { recursive: true, force: true }));
