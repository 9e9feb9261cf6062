// Makes the JavaScript of the npm package. Each module's WebAssembly is inside it, so any bundler can take it.
import { resolve } from "node:path";
import { build, type Plugin } from "esbuild";
import { emptyFolder, readText } from "./files.js";

const builds: Plugin = {
  name: "builds",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^build:/ }, ({ path }) => ({ path: path.slice("build:".length), namespace: "build" }));
    onLoad({ filter: /./, namespace: "build" }, ({ path: variant }) => ({
      resolveDir: resolve("build/wasm"),
      contents: `import binary from "./engine-${variant}.wasm";
${readText(`build/wasm/engine-${variant}.js`)}
export default { binary, create: ionfront_${variant} };`,
    }));
  },
};

emptyFolder("build/package");
await build({
  entryPoints: { "package/index": "web/package/index.ts" },
  outdir: "build/package",
  bundle: true,
  splitting: true,
  format: "esm",
  target: "es2022",
  loader: { ".wasm": "binary" },
  plugins: [builds],
  define: { module: "undefined", exports: "undefined", define: "undefined" }, // the loader's exports for other systems
  logLevel: "error",
});
