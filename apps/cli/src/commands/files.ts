import { extname } from 'node:path';
import { route } from '../api.js';
import { asOfOption, changing, collecting, encodingOption, outputOption, whole, type Parent } from '../options.js';
import type { Session } from '../session.js';
import { download } from './download.js';
import { change, withFile } from './writes.js';

const FORMATS: Partial<Record<string, string>> = { '.csv': 'csv', '.jsonl': 'jsonl', '.lift': 'lift', '.tei': 'tei' };

export function addFileCommands(program: Parent, session: Session): void {
  changing(
    program,
    'import <file>',
    'import a file, a folder or - (standard input); again, it records only what differs',
  )
    .requiredOption('--approver <label>', 'on whose authority; made if it is new')
    .option('--format <format>', 'the file’s format, if it is not detected')
    .option('--varieties <a,b>', 'the varieties, in order, of a file that does not name them')
    .addOption(encodingOption())
    .option(
      '--map <name=role>',
      'what a column, marker or language’s name stands for, as in Word=ron or dn=definition:eng',
      collecting(String),
    )
    .option('--sheet <name>', 'which sheet of a workbook, by name or number')
    .option('--quality <n>', 'the approver’s quality, 0 to 9 (a new one has 5)', whole(0, 9))
    .option('--add', 'only add; keep what the file lacks')
    .option('--skip-invalid', 'import the sound entries, and list the others')
    .option('--force', 'allow a refresh to retract more than half of the approver')
    .action((path, { approver, ...options }) =>
      change(session, options, async (call) => {
        return session.api.job(route`approvers/${approver}/imports`, await withFile(session, path, call));
      }),
    );

  program
    .command('export')
    .description('write assertions as a file, in a stable order')
    .option('--approver <label>', 'whose (default: every approver’s)')
    .option('--format <format>', 'cldf, csv, lift, panlex, tei, or jsonl, which loses nothing (default: by --output)')
    .option('--varieties <a,b>', 'only these; the first is that of the headwords')
    .option('--licenses <a,b>', 'only approvers with one of these licences, such as cc,nr')
    .addOption(asOfOption())
    .addOption(outputOption())
    .action(({ output, format = FORMATS[extname(output ?? '').toLowerCase()], ...query }, command) => {
      if (format === undefined)
        command.error(`error: give --format, or an --output that ends in ${Object.keys(FORMATS).join(', ')}`);
      return download(session, 'export', { format, ...query }, output);
    });
}
