export default async function tearDown() {
  if (!globalThis.stopTestDatabase) return;
  await globalThis.stopTestDatabase();
  // In watch mode the next run must start a server again.
  delete process.env.TEST_DATABASE_URL;
}
