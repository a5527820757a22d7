// Installs and builds whatever is missing or out of date. It runs before any dependency exists, and keeps to syntax
// that an old Node.js can parse, so that it can say that it is too old.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, unlinkSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const SOURCES = ['apps', 'libs', 'bench'];
const BUILD_SETTINGS = ['package.json', 'package-lock.json', 'tsconfig.json', 'nest-cli.json', 'scripts/bundle.js'];
const BUILT_FROM = 'dist/.sources';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
checkNode();
if (!isInstalled()) install();
build();

function checkNode() {
  const oldest = readJson('package.json').engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) >= 0) return;
  fail(`Lexledger needs Node.js ${oldest} or later, and this is ${process.versions.node}. See https://nodejs.org.`);
}

/** Whether an installation, whoever ran it, got as far as npm's closing record and has the versions that are locked. */
function isInstalled() {
  if (!existsSync('node_modules/.package-lock.json')) return false;
  return Object.entries(readJson('package-lock.json').packages).every(([path, { version, optional }]) => {
    if (path === '') return true;
    const manifest = `${path}/package.json`;
    return existsSync(manifest) ? readJson(manifest).version === version : optional;
  });
}

function install() {
  console.error('Installing dependencies...');
  // No dependency needs its install script, and our own would build before we can record what it was built from.
  npm('ci --include=dev --include=optional --ignore-scripts --no-audit --no-fund --loglevel=error');
}

/** Goes by content, since checkouts and copies set the times of files as they please. */
function build() {
  const hash = createHash('sha256');
  for (const path of [...BUILD_SETTINGS, ...SOURCES.filter(existsSync).flatMap(sourcesIn).sort()]) {
    hash.update(`${path}\0`).update(readFileSync(path)).update('\0');
  }
  const digest = hash.digest('hex');
  if (existsSync(BUILT_FROM)) {
    if (readFileSync(BUILT_FROM, 'utf8') === digest) return;
    unlinkSync(BUILT_FROM);
  }
  console.error('Building...');
  npm('run --silent build');
  writeFileSync(BUILT_FROM, digest);
}

function sourcesIn(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules' && !name.endsWith('.spec.ts'))
    .flatMap((entry) => (entry.isDirectory() ? sourcesIn(`${folder}/${entry.name}`) : `${folder}/${entry.name}`));
}

function npm(command) {
  // On Windows npm is a batch file, which takes a shell. Standard output is left to the command that follows us.
  const { status } = spawnSync(`npm ${command}`, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) fail(`"npm ${command}" failed. Put right what it reports above, and try again.`);
}

function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}

function fail(message) {
  console.error(message);
  process.exit(1);
}
