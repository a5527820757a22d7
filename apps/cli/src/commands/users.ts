import { Refusal } from '#core';
import type { Page } from '#ledger';
import type { TokenInfo, User } from '#registry';
import { route } from '../api.js';
import { orNull, whole, writing, type Parent } from '../options.js';
import { describeTime, table, tell } from '../output.js';
import { askSecrets } from '../secret.js';
import type { Session } from '../session.js';
import { addEmail, addReading } from './items.js';
import { commit } from './writes.js';

const USERS = { path: 'users', key: 'alias' };

export function addUserCommands(program: Parent, session: Session): void {
  const { api } = session;
  const user = program.command('user').description('the people who write');

  const withRecord = (verb: string, description: string) =>
    writing(user, verb, description)
      .argument('<alias>')
      .option('--name <text>', 'their name; the ledger keeps it for ever', orNull())
      .option('--url <url>', 'their page', orNull())
      .option('--approved', 'they may write')
      .option('--no-approved', 'they may not (the default)')
      .option('--superuser', 'they may edit everything, and manage users')
      .option('--no-superuser', 'they may not (the default)');

  withRecord('add', 'enrol a user').action(async (alias, options) => {
    await commit(session, 'POST', 'users', options, { alias });
    if (!options.approved) tell(`${alias} cannot write until "lexledger user change ${alias} --approved".`);
  });
  withRecord('change', 'change a user').action((alias, options) =>
    commit(session, 'PATCH', route`users/${alias}`, options),
  );
  addReading<User>(user, session, {
    ...USERS,
    row: ({ alias, approved, superuser, name }) => [
      alias,
      approved ? (superuser ? 'superuser' : 'approved') : 'unapproved',
      name,
    ],
  });
  addEmail(user, session, USERS, 'show or set their e-mail address');

  user
    .command('password <alias>')
    .description('set a password, asked for or read from standard input')
    .option('--current', 'give the current password first, as you must to change your own')
    .action(async (alias, { current }) => {
      const prompts = [current ? 'Current password' : [], 'New password', process.stdin.isTTY ? 'Again' : []].flat();
      const secrets = await askSecrets(prompts, session.signal);
      const currentPassword = current && secrets.shift();
      const [password, again = password] = secrets;
      if (again !== password) throw new Refusal('invalid', 'passwords-differ', 'The two passwords differ.');
      await api.send('PUT', route`users/${alias}/password`, { body: { password, currentPassword } });
      session.print({ alias }, () => 'The password is set.');
    });

  user
    .command('link <alias>')
    .description('print a link that signs them in to the workbench once, within a day')
    .action(async (alias) => {
      const { path } = await api.json<{ path: string }>('POST', route`users/${alias}/sign-in-links`);
      if (session.isServing)
        tell('The link works while "lexledger serve" runs. Put its address in place of this one’s.');
      session.print({ url: await api.urlOf(path) }, ({ url }) => url);
    });

  user
    .command('erase <alias>')
    .description('erase their password, tokens and e-mail address; what they asserted stays')
    .action(async (alias) => {
      await api.send('DELETE', route`users/${alias}/account`, {});
      session.print({ alias }, () => 'Erased.');
    });

  addTokenCommands(program, session);
}

function addTokenCommands(program: Parent, session: Session): void {
  const { api } = session;
  const token = program.command('token').description('tokens for the API and for --server');
  const printSecret = (issued: { token: string }) => session.print(issued, () => issued.token);
  const ofUser = <Usage extends string>(usage: Usage, description: string) =>
    token.command(usage).description(description).option('--user <alias>', 'whose (default: yours)');
  const tokensOf = async (alias?: string) => route`users/${alias ?? (await api.get<User>('session')).alias}/tokens`;

  ofUser('add <name>', 'make a token, and print it this once')
    .option('--days <n>', 'let it expire', whole(1, 36_500))
    .action(async (name, { user, days }) => {
      printSecret(await api.json('POST', await tokensOf(user), { body: { name, days } }));
    });

  ofUser('list', 'list tokens, without their secrets').action(async ({ user }) => {
    const { items } = await api.get<Page<TokenInfo>>(await tokensOf(user));
    session.print(items, () =>
      table(items.map(({ id, name, expires }) => [id, expires && `until ${describeTime(String(expires))}`, name])),
    );
  });

  ofUser('revoke <id>', 'revoke a token').action(async (id, { user }) => {
    await api.send('DELETE', `${await tokensOf(user)}/${route`${id}`}`, {});
    session.print({ id }, () => 'Revoked.');
  });

  program
    .command('sign-in <alias>')
    .description('print a token for a password: export LEXLEDGER_TOKEN=$(lexledger sign-in ALIAS)')
    .action(async (alias) => {
      const [password] = await askSecrets(['Password'], session.signal);
      printSecret(await api.json('POST', 'session', { body: { alias, password } }));
    });
}
