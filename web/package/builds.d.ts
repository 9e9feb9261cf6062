// web/tools/package.ts makes these modules from the compiler's output.
declare module "build:*" {
  const build: import("../shared/wasm.js").Build;
  export default build;
}
