// Makes j4ts's `java` and `javaemul` globals under Node, as its script tag does in a browser.
globalThis.window ??= globalThis;
globalThis.location ??= { pathname: '/' };
globalThis.navigator ??= { userAgent: '' };
globalThis.document ??= { location: globalThis.location };

// j4ts 0.7.2 prints a self-test as it loads.
const { info } = console;
console.info = () => {};
const { java, javaemul } = require('j4ts');
console.info = info;

Object.assign(globalThis, { java, javaemul });
