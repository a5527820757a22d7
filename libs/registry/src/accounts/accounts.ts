import { Injectable } from '@nestjs/common';
import { Not } from 'typeorm';
import { Refusal } from '#core';
import { Database } from '#database';
import { Ledger } from '#ledger';
import { approvers } from '../approvers/approvers.js';
import { requireApproved, requireEditor, requireSuperuser } from '../editors/rules.js';
import { users } from '../users/users.js';
import { requirePassword } from './guesses.js';
import { hashPassword } from './password-hash.js';
import { Addresses, Passwords, Tokens, type Address } from './tables.js';
import { issueLinkCode, issueToken, redeemLinkCode, SIGN_IN, type TokenInfo } from './tokens.js';

const MAX_TOKENS = 500;
const SIGN_IN_DAYS = 30;
const DAY_MS = 86_400_000;

export interface Requester {
  user: string;
  tokenId: string;
  /** The network address. */
  address: string;
}

export type Addressee = Omit<Address, 'email'>;

/**
 * Passwords, tokens and e-mail addresses. They are the one kind of state outside the ledger, so they have no commands
 * or events. Users keep their own, approved or not, and a superuser keeps anyone's.
 */
@Injectable()
export class Accounts {
  constructor(
    private readonly database: Database,
    private readonly ledger: Ledger,
  ) {}

  async signIn(user: string, password: string, address: string) {
    await requirePassword(this.database, user, password, address);
    await this.database.run('delete from accounts.tokens where expires < now()');
    return issueToken(this.database, user, SIGN_IN, inDays(SIGN_IN_DAYS));
  }

  async signInByLink(code: string) {
    const user = await redeemLinkCode(this.database, code);
    if (user === undefined)
      throw new Refusal('unauthenticated', 'link-used', 'That link has been used, or has expired.');
    return issueToken(this.database, user, SIGN_IN, inDays(SIGN_IN_DAYS));
  }

  async createLinkCode(by: Requester, user: string): Promise<string> {
    await this.requireKeeper(by, user);
    return issueLinkCode(this.database, user);
  }

  /** Ends the user's other sign-ins, since a password is often changed because someone else has it. */
  async setPassword(by: Requester, user: string, password: string, current = ''): Promise<void> {
    const isSuperuser = await this.requireKeeper(by, user);
    if (!isSuperuser && (await this.database.entities.existsBy(Passwords, { user }))) {
      await requirePassword(this.database, user, current, by.address);
    }
    const hash = await hashPassword(password);
    await this.database.transaction(async ({ entities }) => {
      await entities.upsert(Passwords, { user, hash }, ['user']);
      await entities.delete(Tokens, { user, name: SIGN_IN, id: Not(by.tokenId) });
    });
  }

  async createToken(by: Requester, user: string, name: string, days?: number) {
    await this.requireKeeper(by, user);
    if ((await this.database.entities.countBy(Tokens, { user })) >= MAX_TOKENS) {
      throw new Refusal('too-large', 'too-many-tokens', `A user may have ${MAX_TOKENS} tokens. Revoke one first.`);
    }
    return issueToken(this.database, user, name, days === undefined ? null : inDays(days));
  }

  async listTokens(by: Requester, user: string): Promise<TokenInfo[]> {
    await this.requireKeeper(by, user);
    const tokens = await this.database.entities.find(Tokens, { where: { user }, order: { created: 'ASC' } });
    return tokens.map(({ hash, ...info }) => info);
  }

  async revokeToken(by: Requester, user: string, id: string): Promise<void> {
    await this.requireKeeper(by, user);
    const { affected } = await this.database.entities.delete(Tokens, { user, id });
    if (!affected) throw new Refusal('not-found', 'unknown-token', `${user} has no token ${id}.`);
  }

  /** Removes a user's password, tokens and e-mail address. What they asserted stays, under their alias. */
  async erase(by: Requester, user: string): Promise<void> {
    await this.requireKeeper(by, user);
    await this.database.transaction(async ({ entities }) => {
      await entities.delete(Passwords, { user });
      await entities.delete(Tokens, { user });
      await entities.delete(Addresses, { kind: 'user', name: user });
    });
  }

  async getEmail(by: Requester, of: Addressee): Promise<string | null> {
    await this.requireAddressKeeper(by, of);
    return (await this.database.entities.findOneBy(Addresses, of))?.email ?? null;
  }

  async setEmail(by: Requester, of: Addressee, email: string | null): Promise<void> {
    await this.requireAddressKeeper(by, of);
    if (email === null) await this.database.entities.delete(Addresses, of);
    else await this.database.entities.upsert(Addresses, { ...of, email }, ['kind', 'name']);
  }

  /** Gives whether the requester acts as a superuser. */
  private async requireKeeper(by: Requester, alias: string): Promise<boolean> {
    const view = await this.ledger.view();
    const requester = await users.get(view, by.user);
    if (by.user !== alias) {
      requireApproved(requester);
      requireSuperuser(requester, 'manage another user’s account');
      await users.get(view, alias);
    }
    return requester.superuser && requester.approved;
  }

  private async requireAddressKeeper(by: Requester, { kind, name }: Addressee): Promise<void> {
    if (kind === 'user') {
      await this.requireKeeper(by, name);
      return;
    }
    const view = await this.ledger.view();
    const requester = await users.get(view, by.user);
    requireApproved(requester);
    requireEditor(requester, kind, name, await approvers.get(view, name));
  }
}

function inDays(days: number): Date {
  return new Date(Date.now() + days * DAY_MS);
}
