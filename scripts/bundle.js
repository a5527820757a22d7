// Joins the compiled command and its libraries into a few files. Node.js takes longer to find and link their three
// thousand modules than to run them, and a command that starts its own server would pay for that each time.
import { relative, resolve } from 'node:path';
import { build } from 'rolldown';

const COMPILED = resolve('dist');
const OUTPUT = resolve('dist/bin');
const STARTS_WORKER = resolve('dist/apps/server/src/background/thread.js');

/** A module finds its data from where it was compiled to. Only the worker is wanted from the bundle. */
const keepPlaces = {
  name: 'keep-places',
  transform: {
    filter: { code: 'import.meta.url' },
    handler(code, path) {
      if (!path.startsWith(COMPILED) || path === STARTS_WORKER) return null;
      const place = JSON.stringify(relative(OUTPUT, path).replaceAll('\\', '/'));
      return code.replaceAll('import.meta.url', `new URL(${place}, import.meta.url).href`);
    },
  },
};

await build({
  input: { lexledger: 'dist/apps/cli/src/main.js', worker: 'dist/apps/server/src/background/worker.js' },
  platform: 'node',
  external: [
    // These read files of their own.
    /^(@eventstore\/db-client|@grpc|pino$|swagger-ui-dist)/,
    // Nest loads these only for features that we do not use.
    /^(@nestjs\/(microservices|websockets|platform-express)|class-validator|class-transformer|@fastify\/(view|multipart))/,
  ],
  plugins: [keepPlaces],
  output: { dir: OUTPUT, cleanDir: true, keepNames: true, comments: { legal: true, jsdoc: false, annotation: false } },
});
