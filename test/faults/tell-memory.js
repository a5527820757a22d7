import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

// Loaded into a server, which then prints on SIGUSR2 the bytes that it holds. Its metrics would count garbage too.
setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');
let asked = 0;
process.on('SIGUSR2', () => {
  // Buffers that one collection finds are not counted as free until the next.
  collectGarbage();
  collectGarbage();
  const { heapUsed, external } = process.memoryUsage();
  process.stdout.write(`memory ${asked++}: ${heapUsed + external}\n`);
});
