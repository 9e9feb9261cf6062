// The dialog that shows what was understood of a data file, before anything is changed.
import type { PreviewCard } from "../shared/reader-messages.js";
import { InputError } from "../shared/wasm.js";
import { byId, element, setText } from "./dom.js";
import { PreviewFields } from "./preview-fields.js";
import { pictureOf, plotOf } from "./preview-figure.js";
import { Reader } from "./reader.js";
import type { Screen } from "./screen.js";

/** Takes the dialog over from any earlier file, for as long as it stays open. */
export class Preview {
  private static current: Preview | undefined;

  private readonly dialog = byId<HTMLDialogElement>("preview");
  private readonly apply = byId<HTMLButtonElement>("preview-apply");
  private readonly reader: Reader;
  private readonly fields: PreviewFields;
  private tasks = 0;

  constructor(
    private readonly screen: Screen,
    files: File[],
  ) {
    const { core } = screen;
    const { dialog } = this;
    Preview.current?.reader.end();
    Preview.current = this;
    this.reader = new Reader(core, files);
    this.fields = new PreviewFields(byId("preview-fields"), core.text("preview.choose"), (key, value) =>
      this.work(async () => this.show(await this.reader.call("choose", key, value))),
    );
    // The event comes late, when the next file may have opened it again.
    dialog.onclose = () => dialog.open || this.reader.end();
    dialog.onsubmit = (event) => {
      event.preventDefault();
      this.applyResult();
    };
    byId("preview-cancel").onclick = () => dialog.close();
    setText(
      byId("preview-title"),
      core.text("preview.opening").replace("{name}", () => `"${files[0]?.name}"`),
    );
    byId("preview-card").hidden = true;
    this.setProblem("");
    this.apply.disabled = true;
    for (const other of document.querySelectorAll("dialog")) if (other !== dialog) other.close();
    if (!dialog.open) dialog.showModal();
  }

  showDataFile(): Promise<void> {
    return this.work(async () => {
      await this.reader.started; // so that the dialog is up before a large scenario is written out
      this.show(await this.reader.call("preview", this.screen.core.scenarioText()));
      const needed = this.dialog.querySelector<HTMLElement>("[aria-invalid=true]");
      (needed ?? this.apply).focus({ preventScroll: !needed });
    });
  }

  /** The first file is a scenario that names the others. It leaves nothing to choose. */
  openScenario(): Promise<void> {
    return this.work(async () => {
      const { scenario, notes } = await this.reader.call("gather");
      this.screen.core.openScenario(scenario);
      this.screen.core.warn(notes.join("\n"));
      this.finish();
    });
  }

  private applyResult(): Promise<void> {
    this.fields.flush();
    return this.work(async () => {
      const result = await this.reader.call("result");
      if (!result) return;
      this.screen.core.applyImport(result.scenario, result.kind);
      this.finish();
    });
  }

  private finish(): void {
    this.reader.end();
    this.dialog.close();
    this.screen.wake();
  }

  private async work(task: () => Promise<void>): Promise<void> {
    if (Preview.current !== this) return;
    this.countTasks(1);
    try {
      await task();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.setProblem(error.message);
    } finally {
      this.countTasks(-1);
    }
  }

  private countTasks(more: number): void {
    this.tasks += more;
    this.dialog.classList.toggle("working", this.tasks > 0);
    const isFirst = this.tasks > 0 && byId("preview-card").hidden;
    setText(byId("preview-status"), isFirst ? this.screen.core.text("preview.reading") : "");
  }

  private setProblem(problem: string): void {
    setText(byId("preview-problem"), problem);
    if (problem && document.activeElement === this.apply) byId("preview-cancel").focus();
    this.apply.disabled = problem !== "";
  }

  private show({ title, fields, curve, image, facts, notes, problem }: PreviewCard): void {
    const { core } = this.screen;
    setText(byId("preview-title"), title);
    const figure = byId("preview-figure");
    const blank = element("small", { className: "blank" }, core.text("preview.blank"));
    figure.replaceChildren(
      ...(curve ? plotOf(curve) : image ? pictureOf(image, core.densityColours()) : [blank]),
    );
    const description = curve
      ? `${curve.yTitle}; ${curve.xTitle}`
      : image && `${core.text("preview.picture")} ${image.low} – ${image.high}`;
    figure.setAttribute("aria-label", description ?? core.text("preview.blank"));
    byId("preview-facts").replaceChildren(
      ...facts.map(({ label, value }) =>
        element("div", {}, element("dt", {}, label), element("dd", {}, value)),
      ),
    );
    byId("preview-notes").replaceChildren(...notes.map((note) => element("li", {}, note)));
    this.fields.show(fields);
    this.setProblem(problem);
    byId("preview-card").hidden = false;
  }
}
