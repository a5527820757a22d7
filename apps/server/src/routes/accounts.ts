import { Body, Controller, Delete, Get, Ip, Param, Post, Put, Req, Res } from '@nestjs/common';
import { ApiBearerAuth, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { pageSchema } from '#ledger';
import { Accounts, Alias, GetItem, Label, line, users } from '#registry';
import { Access } from '../http/access.js';
import { forgetSession, keepSession, requireOwnPage, signInPath } from '../http/browser-session.js';
import { Caller, Calling } from '../http/caller.js';
import { Answers, API } from '../http/openapi.js';
import { BusController } from './bus-controller.js';
import { User } from './users.js';

const Password = z.string().max(1024);
const Credentials = z.strictObject({ alias: line(100), password: Password });
const BrowserCredentials = z.union([Credentials, z.strictObject({ code: z.string().max(100) })]);
const NewPassword = z.strictObject({
  password: Password.min(10, 'must have at least 10 characters'),
  currentPassword: Password.optional().describe('Needed to change your own, unless you are a superuser.'),
});
const NewToken = z.strictObject({ name: line(100), days: z.int().min(1).max(36_500).optional() });
const Email = z.strictObject({ email: z.email({ pattern: z.regexes.unicodeEmail }).pipe(line(254)).nullable() });

const Token = z
  .object({
    id: z.uuid(),
    user: z.string(),
    name: z.string(),
    created: z.iso.datetime(),
    expires: z.iso.datetime().nullable(),
  })
  .meta({ id: 'Token' });
const IssuedToken = Token.extend({ token: z.string().describe('Shown this once.') }).meta({ id: 'IssuedToken' });

const OfUser = () => Param('alias', { schema: Alias });
const OfApprover = () => Param('label', { schema: Label });

@ApiTags('Accounts')
@ApiBearerAuth()
@Access('signed-in')
@Controller(API)
export class AccountsController extends BusController {
  constructor(private readonly accounts: Accounts) {
    super();
  }

  @Post('session')
  @Access('anyone')
  @Answers('Sign in with a password, for a token that lasts 30 days', IssuedToken, 201)
  signIn(@Body({ schema: Credentials }) { alias, password }: z.infer<typeof Credentials>, @Ip() address: string) {
    return this.accounts.signIn(alias.toLowerCase(), password, address);
  }

  @Post('browser-session')
  @Access('anyone')
  @Answers('Sign a browser in, with a password or a one-time link, by an HttpOnly cookie', undefined, 204)
  async signBrowserIn(
    @Body({ schema: BrowserCredentials }) given: z.infer<typeof BrowserCredentials>,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    requireOwnPage(request);
    keepSession(
      reply,
      await ('code' in given ? this.accounts.signInByLink(given.code) : this.signIn(given, request.ip)),
    );
  }

  @Post('users/:alias/sign-in-links')
  @Answers('Make a link that signs a user in once, within a day', z.object({ path: z.string() }), 201)
  async createSignInLink(@Calling() caller: Caller, @OfUser() alias: string) {
    return { path: signInPath(await this.accounts.createLinkCode(caller, alias)) };
  }

  @Get('session')
  @Answers('The user whose token this is', User)
  getSession(@Calling() caller: Caller) {
    return this.queries.execute(new GetItem(users, caller.user, {}));
  }

  @Delete('session')
  @Answers('Revoke the token that this request carries', undefined, 204)
  signOut(@Calling() caller: Caller, @Res({ passthrough: true }) reply: FastifyReply) {
    forgetSession(reply);
    return this.accounts.revokeToken(caller, caller.user, caller.tokenId);
  }

  @Put('users/:alias/password')
  @Answers('Set a password, and end that user’s other sign-ins', undefined, 204)
  setPassword(
    @Calling() caller: Caller,
    @OfUser() alias: string,
    @Body({ schema: NewPassword }) { password, currentPassword }: z.infer<typeof NewPassword>,
  ) {
    return this.accounts.setPassword(caller, alias, password, currentPassword);
  }

  @Get('users/:alias/tokens')
  @Answers('A user’s tokens, without their secrets', pageSchema(Token))
  async listTokens(@Calling() caller: Caller, @OfUser() alias: string) {
    return { items: await this.accounts.listTokens(caller, alias), next: null };
  }

  @Post('users/:alias/tokens')
  @Answers('Make a token', IssuedToken, 201)
  createToken(
    @Calling() caller: Caller,
    @OfUser() alias: string,
    @Body({ schema: NewToken }) { name, days }: z.infer<typeof NewToken>,
  ) {
    return this.accounts.createToken(caller, alias, name, days);
  }

  @Delete('users/:alias/tokens/:id')
  @Answers('Revoke a token', undefined, 204)
  revokeToken(@Calling() caller: Caller, @OfUser() alias: string, @Param('id', { schema: z.uuid() }) id: string) {
    return this.accounts.revokeToken(caller, alias, id);
  }

  @Delete('users/:alias/account')
  @Answers('Erase a user’s password, tokens and e-mail address', undefined, 204)
  eraseAccount(@Calling() caller: Caller, @OfUser() alias: string) {
    return this.accounts.erase(caller, alias);
  }

  @Get('users/:alias/email')
  @Answers('A user’s e-mail address', Email)
  async getUserEmail(@Calling() caller: Caller, @OfUser() name: string) {
    return { email: await this.accounts.getEmail(caller, { kind: 'user', name }) };
  }

  @Put('users/:alias/email')
  @Answers('Set a user’s e-mail address, or erase it with null', undefined, 204)
  setUserEmail(
    @Calling() caller: Caller,
    @OfUser() name: string,
    @Body({ schema: Email }) body: z.infer<typeof Email>,
  ) {
    return this.accounts.setEmail(caller, { kind: 'user', name }, body.email);
  }

  @Get('approvers/:label/email')
  @Answers('The address for correspondence about an approver’s licence', Email)
  async getApproverEmail(@Calling() caller: Caller, @OfApprover() name: string) {
    return { email: await this.accounts.getEmail(caller, { kind: 'approver', name }) };
  }

  @Put('approvers/:label/email')
  @Answers('Set that address, or erase it with null', undefined, 204)
  setApproverEmail(
    @Calling() caller: Caller,
    @OfApprover() name: string,
    @Body({ schema: Email }) body: z.infer<typeof Email>,
  ) {
    return this.accounts.setEmail(caller, { kind: 'approver', name }, body.email);
  }
}
