// The controls again in HTML, for keyboards and screen readers. They come into view when they take the focus.
import { controlRow, type Row } from "./control-row.js";
import type { Outline, Status } from "./core.js";
import { button, byId, element, rowsOf, setChildren, setOptions, setText } from "./dom.js";
import type { Screen } from "./screen.js";

const refreshDelay = 150; // ms
const busyRefreshDelay = 1500; // ms, while the frames need the time
const announcingInterval = 6000; // ms between descriptions while playing
const plotKeys = [
  "view.magnifier",
  "view.probe",
  "view.probe_radius",
  "view.history_plot",
  "view.profile_plot",
  "view.log_radius",
  "view.log_value",
  "view.speed",
];

export class Drawer {
  private rows = new Map<string, Row>();
  private readonly folds = new Map<
    string,
    { root: HTMLDetailsElement; title: HTMLElement; body: HTMLElement }
  >();
  private readonly removers: HTMLButtonElement[] = [];
  private timer = 0;
  private delay = 0;
  private announced = { at: -announcingInterval, playing: false };

  constructor(private readonly screen: Screen) {
    const { core } = screen;
    const presets = byId<HTMLSelectElement>("presets");
    byId("drawer").addEventListener("focusin", () => screen.secondPart.foresee());
    presets.onchange = () => {
      const name = presets.value;
      if (name) screen.open("preset", name, () => core.openPreset(name));
    };
    const timeline = byId<HTMLInputElement>("timeline");
    timeline.oninput = () =>
      screen.attempt(() => {
        core.pause();
        core.scrub(timeline.valueAsNumber / 100);
      });
    for (const each of document.querySelectorAll<HTMLElement>("[data-command]")) {
      each.onclick = () => {
        screen.attempt(() => core.command(each.dataset.command ?? ""));
        if (each.id === "revert" || each.id === "use-redshift") presets.focus(); // as it is about to go
      };
    }
    byId("add-shape").onclick = () =>
      screen.attempt(() => core.addFeature(byId<HTMLSelectElement>("shapes").value));
    byId("close-drawer").onclick = () => screen.canvas.focus();
    byId("drawer").addEventListener("keydown", ({ key }) => key === "Escape" && screen.canvas.focus());
    screen.afterEachFrame(({ playing, exact, inGesture }) => {
      const isWatched = byId("drawer").contains(document.activeElement);
      const delay = (playing || inGesture || !exact) && !isWatched ? busyRefreshDelay : refreshDelay;
      if (delay < this.delay || !this.timer) {
        clearTimeout(this.timer);
        this.delay = delay;
        this.timer = window.setTimeout(() => this.refresh(), delay);
      }
    });
  }

  refresh(): void {
    this.timer = 0;
    const { core } = this.screen;
    const status = core.status();
    const outline = core.outline();
    const isPreset = outline.preset !== "" && !outline.changed;
    const own = isPreset ? [] : [{ word: "", label: outline.title }];
    setOptions(byId("presets"), [...own, ...core.presets()], isPreset ? outline.preset : "");
    byId("revert").hidden = !outline.changed;
    byId("use-redshift").hidden = !outline.mainKeys.includes("medium.density");
    setOptions(byId("shapes"), outline.addable, byId<HTMLSelectElement>("shapes").value || "cloud");
    setText(byId("play"), core.text(status.playing ? "page.pause" : "page.play"));
    byId("pin").setAttribute("aria-pressed", String(outline.pinned));
    byId<HTMLInputElement>("timeline").value = String(100 * outline.progress);
    byId("timeline").setAttribute("aria-valuetext", outline.clock);
    const readouts = core.readouts();
    const list = byId("readouts");
    if (list.textContent !== readouts.map(({ label, value }) => label + value).join(""))
      list.replaceChildren(...rowsOf(readouts));
    // The density moves between its fold and the main controls, and a moved element loses the focus.
    const focused = document.activeElement;
    this.refreshControls(outline);
    if (focused instanceof HTMLElement && focused !== document.activeElement) focused.focus();
    this.describe(status);
  }

  private refreshControls(outline: Outline): void {
    const { core } = this.screen;
    const kept = new Map<string, Row>();
    const rowsFor = (keys: string[]) =>
      keys.map((key) => {
        const control = core.control(key);
        const row = this.rows.get(key) ?? controlRow(this.screen, control);
        kept.set(key, row);
        row.update(control);
        return row.root;
      });
    const fold = (name: string, title: string, contents: () => Element[]) => {
      const parts = this.fold(name);
      setText(parts.title, title);
      setChildren(parts.body, parts.root.open ? contents() : []);
      return parts.root;
    };

    setChildren(byId("main-controls"), rowsFor(outline.mainKeys));
    const groups = [...outline.groups, { name: "plots", keys: outline.universe ? ["view.speed"] : plotKeys }];
    setChildren(
      byId("groups"),
      groups.map(({ name, keys }) => fold(name, core.text(`group.${name}`), () => rowsFor(keys))),
    );
    setChildren(
      byId("features"),
      outline.features.map(({ title, keys }, index) =>
        fold(`feature-${index}`, title, () => [...rowsFor(keys), this.remover(index, title)]),
      ),
    );
    this.rows = kept;
  }

  private fold(name: string) {
    const existing = this.folds.get(name);
    if (existing) return existing;
    const [title, body] = [element("summary"), element("div")];
    const parts = { root: element("details", { ontoggle: () => this.refresh() }, title, body), title, body };
    this.folds.set(name, parts);
    return parts;
  }

  private remover(index: number, title: string): HTMLButtonElement {
    const { core } = this.screen;
    this.removers[index] ??= button("", () => {
      this.screen.attempt(() => core.removeFeature(index));
      byId("shapes").focus();
      this.refresh();
    });
    setText(this.removers[index], core.text("features.remove").replace("{name}", title));
    return this.removers[index];
  }

  private describe({ playing, exact, notice }: Status): void {
    setText(byId("notice"), notice);
    const due = playing
      ? !this.announced.playing || performance.now() - this.announced.at > announcingInterval
      : exact;
    if (!due) return;
    this.announced = { at: performance.now(), playing };
    setText(byId("description"), this.screen.core.description());
  }
}
