import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { keepContract } from '../support/contracts.js';

// A store runs a migration once, so an edit to one would reach new stores and never the old.
it('keeps every migration as it was released', async () => {
  const files = ['apps/server', 'libs'].flatMap((root) =>
    readdirSync(root, { recursive: true }).map((name) => `${root}/${name}`),
  );
  const digests = {};
  for (const file of files.filter((name) => /(?<!\.spec)\.ts$/.test(name)).sort()) {
    if (!readFileSync(file, 'utf8').includes('implements MigrationInterface')) continue;
    const classes = Object.values(await import(`../../${file}`))
      .flat()
      .filter((each) => each.prototype?.up);
    expect([file, classes.length]).not.toEqual([file, 0]);
    for (const Migration of classes) {
      const [migration, hash] = [new Migration(), createHash('sha256')];
      await migration.up({
        query: async (statement) => hash.update(statement.replace(/--.*/g, '').replace(/\s+/g, ' ')),
      });
      digests[migration.name ?? Migration.name] = hash.digest('hex');
    }
  }
  await keepContract('migrations.json', digests, (promised, present) =>
    Object.keys(promised)
      .filter((name) => present[name] !== promised[name])
      .map((name) => `${name} ${name in present ? 'was edited' : 'is gone'}: put it back, and add another`),
  );
});
