// What a release saved must mean the same in every later one. A fixture is made once, and never edited.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { test } from "../support/app.js";
import { ionfront, presetNames, runJson } from "../support/programs.js";

const folder = "tests/fixtures/released";
const read = (name: string) => JSON.parse(readFileSync(`${folder}/${name}`, "utf8"));
const names = () => readdirSync(folder).flatMap((file) => /^(.*)\.scenario\.json$/.exec(file)?.[1] ?? []);

/** Without what is left automatic, which a later release may choose better. */
function meaningOf(file: string) {
  const { scenario, stromgren_radius_cm, recombination_time_s } = runJson(file, "--at", "0s");
  const rounded = (value: number | null) => value && Number(value.toPrecision(4));
  return {
    features: scenario.medium.features,
    ...(scenario.stars && { stars: scenario.stars }),
    ...(scenario.medium.type === "universe" && { universe: scenario.universe }),
    stromgren: rounded(stromgren_radius_cm),
    recombination: rounded(recombination_time_s),
  };
}

test.use({ paints: false, viewport: { width: 300, height: 300 }, contextOptions: { reducedMotion: "reduce" } });

test("every released file and link opens whole, with the same meaning", async ({ app, page }) => {
  await app.open("?time=0");
  for (const name of process.env.UPDATE_FIXTURES ? presetNames() : []) {
    if (existsSync(`${folder}/${name}.scenario.json`)) continue;
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/${name}.scenario.json`, ionfront("presets", name));
    await app.open(`?preset=${name}&time=0`);
    const link = new URL(await page.evaluate(() => window.ionfront.link())).hash;
    writeFileSync(`${folder}/${name}.link.json`, `${JSON.stringify({ link, meaning: meaningOf(name) })}\n`);
  }

  expect(names()).toEqual(expect.arrayContaining(presetNames()));
  for (const name of names()) {
    const [file, { link, meaning }] = [read(`${name}.scenario.json`), read(`${name}.link.json`)];
    expect(meaningOf(`${folder}/${name}.scenario.json`), name).toMatchObject(meaning);
    await page.evaluate(
      (link) =>
        new Promise((changed) => {
          addEventListener("hashchange", changed, { once: true });
          location.hash = link;
        }).then(() => {}),
      link,
    );
    // One with many stars waits for the page's second part.
    await expect.poll(app.scenario, { message: `${name}'s link` }).toMatchObject(file);
    await page.evaluate((file) => window.ionfront.load(file), file);
    expect(await app.scenario(), `${name}'s file`).toMatchObject(file);
  }
});

test("every public name is still there", async ({ app, page }) => {
  const names = JSON.parse(readFileSync("tests/fixtures/public-names.json", "utf8"));
  const help = ["", "run", "sweep"]
    .map((command) => ionfront(...(command ? [command] : []), "--help"))
    .join("");
  for (const name of names.commandLine) expect(help).toContain(name);
  const reference = ionfront("parameters");
  for (const [key, initial] of Object.entries(names.defaults))
    expect(reference).toContain(`| \`${key}\` | \`${initial}\` |`);
  const result = runJson(
    "lexington-hii40",
    "--set",
    "physics.temperature=evolving",
    "--set",
    "physics.expansion=true",
    "--set",
    "medium.metals=1",
  );
  for (const path of names.result) expect(result).toHaveProperty(path);
  const headers = [
    ionfront("run", "lexington-hii40", "--format", "csv"),
    ionfront("sweep", "quasar", "--vary", "medium.redshift=1"),
    ionfront("run", "lexington-hii40", "--set", "medium.metals=1", "--format", "csv"),
    ionfront("run", "lexington-hii40", "--all-lines", "--format", "csv"),
    ionfront("sweep", "lexington-hii40", "--set", "medium.metals=1", "--vary", "medium.dust=1"),
  ];
  expect(headers.flatMap((csv) => csv.split("\n")[0].split(","))).toEqual(expect.arrayContaining(names.csv));

  await app.open("?time=0");
  expect(await page.evaluate(() => Object.keys(window.ionfront))).toEqual(expect.arrayContaining(names.page));
  expect(readFileSync("lessons/menu.txt", "utf8").split("\n")).toEqual(expect.arrayContaining(names.lessons));
});
