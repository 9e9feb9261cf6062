import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { Display } from "../support/display.js";
import { attempt, scratchFolder } from "../support/programs.js";

const desktop = "build/native/ionfront-desktop";

test("the desktop window draws, answers the mouse and keys, saves and quits", async () => {
  const folder = scratchFolder();
  writeFileSync(`${folder}/zenity`, `#!/bin/sh\necho ${folder}/saved.json\n`, { mode: 0o755 });
  const display = await new Display().open();
  try {
    const program = display.start(
      desktop,
      ["?preset=paper-z5&time=2.7Myr&grid.radius=6kpc&view.history_plot=front&view.labels=false"],
      { PATH: `${folder}:${process.env.PATH}` },
    );
    display.act("mousemove 700 20"); // where no read-out covers the bubble
    await expect.poll(() => display.bubbleRadius()).toBeGreaterThan(170);
    const before = display.bubbleRadius();

    display.click(270, 212); // the redshift's value
    display.act("type 15");
    display.act("key Return");
    await expect.poll(() => display.bubbleRadius() / before).toBeCloseTo(1687.8 / 4816.5, 1);

    display.click(119, 21); // File
    display.click(170, 92); // Save the scenario
    await expect.poll(() => existsSync(`${folder}/saved.json`)).toBe(true);
    expect(JSON.parse(readFileSync(`${folder}/saved.json`, "utf8")).medium.redshift).toBe(15);

    display.act("key ctrl+z");
    await expect.poll(() => display.bubbleRadius() / before).toBeCloseTo(1, 1);
    const exit = once(program, "exit");
    display.act("key ctrl+q");
    expect((await exit)[0]).toBe(0);
  } finally {
    display.close();
  }
});

test("a data file is shown first, and is applied only once its units are chosen", async () => {
  const folder = scratchFolder();
  writeFileSync(`${folder}/zenity`, `#!/bin/sh\necho ${folder}/saved.json\n`, { mode: 0o755 });
  const display = await new Display().open();
  try {
    display.start(desktop, ["tests/fixtures/ordinary-files/bare-angstrom.txt"], {
      PATH: `${folder}:${process.env.PATH}`,
    });
    await expect.poll(() => display.bubbleRadius()).toBeGreaterThan(10); // the red of what is still needed
    display.act("key Return");
    display.click(900, 225); // the axis
    display.click(900, 412); // Ångströms
    display.act("key Return sleep 0.6");
    display.click(119, 21); // File
    display.click(170, 92); // Save the scenario
    await expect.poll(() => existsSync(`${folder}/saved.json`)).toBe(true);
    const { type, table } = JSON.parse(readFileSync(`${folder}/saved.json`, "utf8")).source.spectrum;
    expect(type).toBe("table");
    expect(table.at(-1)[0]).toBeCloseTo(12398.4 / 91, 0);
  } finally {
    display.close();
  }
});

test("the desktop program explains bad input, and a missing screen", () => {
  expect(attempt(desktop, ["nothing"])).toMatchObject({
    status: 2,
    errors: expect.stringMatching(/neither a file nor a preset/),
  });
  expect(attempt(desktop, [], { env: {} })).toMatchObject({
    status: 1,
    errors: expect.stringMatching(/Cannot open a window/),
  });
});
