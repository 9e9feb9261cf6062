import { execSync } from "node:child_process";

/** CHROMIUM names the browser if it is not on the PATH. */
export const launchOptions = {
  executablePath:
    process.env.CHROMIUM ?? execSync("command -v chromium || command -v chromium-browser").toString().trim(),
  args: [
    "--use-angle=swiftshader",
    "--enable-unsafe-swiftshader",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ],
};
