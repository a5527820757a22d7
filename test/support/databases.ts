import { randomBytes } from 'node:crypto';
import pg from 'pg';

/** Runs one statement on a connection of its own, and gives its rows. */
export async function query(url, text, values = []) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** A new, empty database, by default on the PostgreSQL server that the whole test run shares. */
export async function createDatabase(server = process.env.TEST_DATABASE_URL) {
  const name = `test_${randomBytes(8).toString('hex')}`;
  await query(server, `create database ${name}`);
  const url = new URL(server);
  url.pathname = name;
  return { url: url.href, drop: () => query(server, `drop database if exists ${name} with (force)`) };
}
