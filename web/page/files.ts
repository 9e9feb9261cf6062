// Opening files, and saving scenarios, tables and pictures.
import { button, byId, download } from "./dom.js";
import { Preview } from "./preview.js";
import type { Screen } from "./screen.js";
import { showTask } from "./toast.js";
import { recordVideo, videoFormats } from "./video.js";

/** A scenario opens at once, with any data files that come with it. A data file alone is shown first. */
async function openFiles(screen: Screen, files: File[]): Promise<void> {
  const { core } = screen;
  screen.secondPart.foresee();
  const bytesOf = async (blob: Blob) => new Uint8Array(await blob.arrayBuffer());
  const starts = await Promise.all(files.map((file) => bytesOf(file.slice(0, 256)).catch(() => null)));
  const scenario = files.find(({ name }, index) =>
    core.isScenarioFile(name, starts[index] ?? new Uint8Array()),
  );
  if (!scenario) return files[0] && new Preview(screen, [files[0]]).showDataFile();
  const others = files.filter((file) => file !== scenario);
  if (others.length > 0) return new Preview(screen, [scenario, ...others]).openScenario();
  byId<HTMLDialogElement>("preview").close();
  if (!screen.attempt(() => core.checkFileSize(scenario.name, scenario.size))) return;
  const bytes = await bytesOf(scenario).catch(() => null);
  if (bytes) screen.open("scenario", bytes, () => core.openFile(scenario.name, bytes));
  else
    screen.attempt(() => core.setNotice(core.text("error.unreadable").replace("{name}", () => scenario.name)));
}

/** Saves what `make` returns, once the results are complete if it needs them. If that is empty, it is not ready yet. */
async function save(
  screen: Screen,
  ending: string,
  needsResults: boolean,
  make: () => string | Uint8Array<ArrayBuffer>,
): Promise<void> {
  const { core } = screen;
  const type = ending.endsWith(".png")
    ? "image/png"
    : ending.endsWith(".csv")
      ? "text/csv"
      : "application/json";
  const isOver = () => {
    let isReady = true;
    screen.attempt(() => {
      const contents = make();
      isReady = contents.length > 0;
      if (isReady) download(core.exportName(ending), new Blob([contents], { type }));
    });
    return isReady;
  };
  if (!needsResults) return void isOver();
  core.pause();
  const task = showTask(core, "export.preparing");
  // Looked at again after each wait, as the user may have changed something meanwhile.
  do await screen.until(({ settled }) => settled || task.cancelled);
  while (!task.cancelled && !(core.status().settled && isOver()));
  core.giveUpPicture();
  task.end();
}

export function listExports(screen: Screen): void {
  const { core } = screen;
  // A nebula's two plots are neither against time nor along the probe.
  const shows = (name: string, word: string) => core.control(`view.${name}`).value === word;
  const titles: Record<string, string> = {
    ...(shows("history_plot", "bpt") && { history_plot: "bpt_plot" }),
    ...(shows("profile_plot", "lines") && { profile_plot: "lines_plot" }),
  };
  const item = (name: string, action: () => void) =>
    button(core.text(`export.${titles[name] ?? name}`), () => {
      byId<HTMLDialogElement>("export").close();
      action();
    });
  const videos = videoFormats().map((format) =>
    item(`video.${format.name}`, () => recordVideo(screen, format)),
  );
  const noVideo = () => screen.attempt(() => core.setNotice(core.text("error.no_video")));
  const second = core.outline().universe ? { light_cone: "-light-cone.png" } : { profile_plot: "-profile.png" };
  const drawn = [
    ...Object.entries({
      picture: ".png",
      large_picture: "-large.png",
      history_plot: "-history.png",
      ...second,
    }).map(([name, ending]) => item(name, () => save(screen, ending, true, () => core.picture(name)))),
    ...(videos.length > 0 ? videos : [item("video", noVideo)]),
  ];
  for (const each of drawn) each.disabled = screen.contextLost;
  byId("export-list").replaceChildren(
    ...drawn,
    ...core
      .exports()
      .map(({ name, ending, needsResults }) =>
        item(name, () => save(screen, ending, needsResults, () => core.exportText(name))),
      ),
    item("open", () => byId("file").click()),
  );
}

export function offerFiles(screen: Screen): void {
  const chooser = byId<HTMLInputElement>("file");
  chooser.onchange = () => {
    openFiles(screen, [...(chooser.files ?? [])]);
    chooser.value = "";
  };
  for (const each of document.querySelectorAll<HTMLElement>(".no-link button")) {
    each.onclick = () => save(screen, ".json", false, () => screen.core.exportText("scenario"));
  }
  const carriesFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files");
  document.addEventListener("dragover", (event) => carriesFiles(event) && event.preventDefault());
  document.addEventListener("drop", (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    openFiles(screen, [...(event.dataTransfer?.files ?? [])]);
  });
}
