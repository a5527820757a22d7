import { quoted } from '#core';
import type { DocumentKind } from '#lexicon';
import { checkProfiles } from './check.js';
import { keyPrefix, PROFILE, ROW, type Profile, type Row } from './profile.js';
import { rederive } from './typed-rows.js';

export const profiles: DocumentKind<Profile> = {
  name: PROFILE,
  owner: 'approver',
  events: { asserted: 'ProfileAsserted', retracted: 'ProfileRetracted' },
  keyOf: ({ name }) => name,
  titleOf: ({ name }) => name,
  check: checkProfiles,
  rederive,
};

export const profileRows: DocumentKind<Row> = {
  name: ROW,
  owner: 'approver',
  events: { asserted: 'ProfileRowAsserted', retracted: 'ProfileRowRetracted' },
  keyOf: ({ profile, table, position }) => keyPrefix(profile, table) + position,
  titleOf: ({ profile, table, raw }) => `${profile}/${table} ${quoted(raw)}`,
  check: checkProfiles,
};
