import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describeApi } from './application.js';

// Run by the build, which types the workbench's client from the result.
const [, , path = 'openapi.json'] = process.argv;
mkdirSync(dirname(path), { recursive: true });
writeFileSync(path, JSON.stringify(await describeApi()));
