import { execSync } from "node:child_process";

/** CHROMIUM names the browser if it is not on the PATH. */
export const launchOptions = {
  executablePath:
    process.env.CHROMIUM ?? execSync("command -v chromium || command -v chromium-browser").toString().trim(),
  args: [
    "--use-angle=swiftshader",
    "--enable-unsafe-swiftshader",
    "--disable-gpu-compositing", // which is slower on a GPU made of software
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ],
};

declare global {
  interface Window {
    skipsPainting?: boolean;
  }
}

/**
 * Runs in the page, before it loads. Without a GPU, nine tenths of a frame goes on colouring pixels. While
 * `skipsPainting` is set, the canvas's are left out; every GL call is still made and checked.
 */
export function skipPainting(): void {
  window.skipsPainting = true;
  const { prototype } = WebGL2RenderingContext;
  const { clear } = prototype;
  prototype.clear = function (this: WebGL2RenderingContext, mask) {
    const skips = window.skipsPainting && !this.getParameter(this.FRAMEBUFFER_BINDING);
    this[skips ? "enable" : "disable"](this.RASTERIZER_DISCARD);
    clear.call(this, mask);
  };
}
