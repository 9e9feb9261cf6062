// The top bar and its dialogs.
import { byId, rowsOf, setOptions } from "./dom.js";
import { listExports } from "./files.js";
import { fillGallery } from "./gallery.js";
import { chooseLanguage, languages } from "./language.js";
import { listLessons } from "./lessons.js";
import type { Screen } from "./screen.js";
import { fillEmbed, fillShare } from "./sharing.js";

function closeDialogs(): void {
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
}

function offerDialogs(screen: Screen): void {
  const { core } = screen;
  const fillers: Record<string, () => void> = {
    gallery: () => fillGallery(screen),
    lessons: () => listLessons(screen),
    export: () => listExports(screen),
    share: () => fillShare(core),
    embed: () => fillEmbed(core),
    help: () => byId("shortcuts").replaceChildren(...rowsOf(core.shortcuts())),
    options: () => setOptions(byId("language"), languages(), core.language()),
  };
  const open = (name: string) => {
    closeDialogs();
    fillers[name]?.();
    byId<HTMLDialogElement>(name).showModal();
  };
  for (const opener of document.querySelectorAll<HTMLElement>("[data-opens]"))
    opener.onclick = () => open(opener.dataset.opens ?? "");
  screen.onPartClicked(/^preset$/, () => open("gallery"));
  for (const dialog of document.querySelectorAll("dialog")) {
    dialog.querySelector(".close")?.addEventListener("click", () => dialog.close());
    // Its contents cover all of it, so only the backdrop has the dialog itself as the target.
    dialog.addEventListener("pointerdown", (event) => event.target === dialog && dialog.close());
  }
}

export function offerMenus(screen: Screen, onLanguage: () => Promise<void>): void {
  offerDialogs(screen);
  const language = byId<HTMLSelectElement>("language");
  language.onchange = async () => {
    chooseLanguage(language.value);
    await onLanguage();
    language.value = screen.core.language();
  };
  byId("full-screen").hidden = !document.fullscreenEnabled;
  byId("full-screen").onclick = () => {
    closeDialogs();
    if (document.fullscreenElement) document.exitFullscreen();
    else document.documentElement.requestFullscreen();
  };
  byId("open-file").onclick = () => {
    closeDialogs();
    byId("file").click();
  };
  byId("open-drawer").onclick = () => {
    closeDialogs();
    byId("drawer").focus();
  };
  const address = new URL(location.href);
  address.searchParams.set("view.controls", "full");
  byId<HTMLAnchorElement>("open-full").href = address.href;

  screen.afterEachFrame(({ theme, controls }) => {
    const { dataset } = document.documentElement;
    if (dataset.theme === theme && dataset.controls === controls) return;
    Object.assign(dataset, { theme, controls });
    byId("projector").setAttribute("aria-pressed", String(theme === "projector"));
  });
}
