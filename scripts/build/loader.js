// What the build resolves the AssemblyScript loader to: the one function that we call, from its ES module. A `require`
// of the package itself would bring its UMD wrapper and its other exports into every user's bundle.
export { instantiateSync } from '../../node_modules/@assemblyscript/loader/index.js';
