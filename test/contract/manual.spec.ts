import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const PAGES = [
  'README.md',
  'contracts/README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const COMMANDS = JSON.parse(readFileSync('contracts/commands.json', 'utf8'));

const read = (page) => readFileSync(page, 'utf8');
const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);

function anchorsOf(page) {
  return matches(read(page), /^#+ (.*)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} -]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function leadsNowhere(page, link) {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(page), path) : page;
  return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
}

/** What a line of the shell says that the command would not take. A word in capitals, or an ellipsis, stands for any. */
function faultsIn(line) {
  const words = line
    .replace(/"[^"]*"|'[^']*'/g, 'TEXT')
    .split(/\s[#|>]/)[0]
    .split(/\s+/);
  let name = words.shift();
  while (`${name} ${words[0]}` in COMMANDS) name += ` ${words.shift()}`;
  const isGroup = Object.keys(COMMANDS).some((other) => other.startsWith(`${name} `));
  if (isGroup) return /^[a-z]/.test(words[0] ?? '') ? [`${name} ${words[0]}`] : [];
  const flags = words.flatMap((word) => /^\[?(--?[a-z][a-z-]*)/.exec(word)?.[1] ?? []);
  return flags
    .filter((flag) => !(flag in COMMANDS[name].options || flag in COMMANDS.lexledger.options))
    .map((flag) => `${name} ${flag}`);
}

it.each(PAGES)('%s links to what exists, and shows only commands and flags that do', (page) => {
  const links = matches(read(page), /\]\(([^):]+)\)/g);
  const lines = matches(read(page), /(?:^|[`(]|\$ )(lexledger [^`\n)]*)/gm);
  expect([...links.filter((link) => leadsNowhere(page, link)), ...lines.flatMap(faultsIn)]).toEqual([]);
});

it('would notice a lost page, heading, command or flag', () => {
  expect(['none.md', 'docs/api.md#none', '#none'].filter((link) => leadsNowhere('README.md', link))).toHaveLength(3);
  expect(['lexledger tsdb remove x', 'lexledger log [--none]'].flatMap(faultsIn)).toEqual([
    'lexledger tsdb remove',
    'lexledger log --none',
  ]);
});

it('lists every page in the README', () => {
  expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`](${page})`))).toEqual([]);
});
