// Playwright cannot drive these builds, so the page reports for itself, and the screen is photographed.
import { once } from "node:events";
import { appendFileSync, cpSync, mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { expect, test } from "@playwright/test";
import { serve } from "../../web/tools/server.js";
import { Display } from "../support/display.js";
import { expectWithin, parsec, scratchFolder } from "../support/programs.js";

const report = `
(async () => {
  await ionfront.ready;
  ionfront.load({ medium: { type: "universe" }, universe: { cells: 16, fluctuations: 0 } });
  ionfront.set("view.slice", "surface");
  await ionfront.seek("z=8");
  const ionised = ionfront.snapshot().mean_ionised_fraction.volume;
  ionfront.load("paper-z15");
  await ionfront.seek("2.7 Myr");
  return { ionised, front: ionfront.snapshot().front_cm.mean, variant: ionfront.status().variant, agent: navigator.userAgent };
})().catch((error) => ({ error: String(error) })).then((found) => fetch("report?" + encodeURIComponent(JSON.stringify(found))));`;

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as { port: number };
  await new Promise((closed) => probe.close(closed));
  return port;
}

const openers: Record<string, (display: Display, address: string) => Promise<void>> = {
  async firefox(display, address) {
    const profile = scratchFolder();
    // The proxy is this test's own server, so that the browser's calls home go nowhere.
    const { port } = new URL(address);
    const preferences = {
      "network.proxy.type": 1,
      "network.proxy.http": "127.0.0.1",
      "network.proxy.http_port": Number(port),
      "network.proxy.ssl": "127.0.0.1",
      "network.proxy.ssl_port": Number(port),
      "network.captive-portal-service.enabled": false,
      "network.connectivity-service.enabled": false,
      "browser.aboutwelcome.enabled": false,
      "browser.preonboarding.enabled": false,
      "termsofuse.bypassNotification": true,
      "datareporting.policy.dataSubmissionEnabled": false,
    };
    writeFileSync(
      `${profile}/user.js`,
      Object.entries(preferences)
        .map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`)
        .join("\n"),
    );
    display.start(
      "firefox-esr",
      ["--no-remote", "--profile", profile, "--width", "1280", "--height", "760", address],
      { HOME: profile },
    );
  },
  async webkit(display, address) {
    const port = await freePort();
    display.start("WebKitWebDriver", [`--port=${port}`]);
    const post = async (path: string, body: object) =>
      (await fetch(`http://127.0.0.1:${port}/${path}`, { method: "POST", body: JSON.stringify(body) })).json();
    let session = "";
    await expect(async () => {
      session = (await post("session", { capabilities: {} })).value.sessionId;
    }).toPass();
    await post(`session/${session}/url`, { url: address });
  },
};

for (const [name, open] of Object.entries(openers)) {
  test(`the page solves and draws in ${name} @other-browsers`, async () => {
    const folder = scratchFolder();
    cpSync("build/site", folder, { recursive: true });
    appendFileSync(`${folder}/page.js`, report);
    const { server, address } = await serve(folder, 0);
    const reported = new Promise<string>((resolve) =>
      server.on(
        "request",
        ({ url = "" }) => url.startsWith("/report?") && resolve(decodeURIComponent(url.slice(8))),
      ),
    );
    const display = await new Display().open();
    try {
      await open(display, `${address}?preset=paper-z15&view.history_plot=front`);
      const found = JSON.parse(await reported);
      console.log(found);
      expectWithin(0.01, found.ionised, 0.348); // from the equation for the mean of even gas
      expectWithin(0.003, found.front, 1687.8 * parsec);
      await expect.poll(() => display.bubbleRadius()).toBeGreaterThan(100);
    } finally {
      mkdirSync("build/screenshots", { recursive: true });
      writeFileSync(`build/screenshots/${name}.png`, display.screenshot());
      display.close();
      server.close();
    }
  });
}
