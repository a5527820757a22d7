import { constants, createContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

/** Jest shares these with Node.js, whose own functions return them. */
const SHARED = ['ArrayBuffer', 'Uint8Array', 'console'];

/**
 * Jest's environment for Node.js, with an ordinary global object. Its own sends every mention of `Math` or `Map` through
 * an interceptor and a proxy, which makes a parser several times as slow as it is for users.
 */
export default class PlainGlobals extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    const plain = createContext(constants.DONT_CONTEXTIFY);
    for (const name of Reflect.ownKeys(this.global)) {
      if (name in plain && !SHARED.includes(name)) continue;
      Object.defineProperty(plain, name, Object.getOwnPropertyDescriptor(this.global, name));
    }
    this.context = this.global = plain.global = plain;
  }
}
