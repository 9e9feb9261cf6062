// A real text box over a value on the canvas. Only such a box, focused within the tap itself, brings up a
// phone's keyboard.
import { byId } from "./dom.js";
import type { Box, Screen } from "./screen.js";

const prefix = "value:";

export function offerValueBox(screen: Screen): void {
  const { canvas, core } = screen;
  const box = byId<HTMLInputElement>("value-box");
  let editing: { key: string; typed: string } | undefined;

  const commit = () => {
    const { key, typed } = editing ?? {};
    return (
      key === undefined || box.value === typed || screen.attempt(() => core.typeIntoControl(key, box.value))
    );
  };
  const close = () => {
    editing = undefined;
    box.hidden = true;
  };

  const open = (name: string, place: Box) => {
    const { key, typed, label, digitsOnly } = core.control(name.slice(prefix.length));
    editing = { key, typed };
    Object.assign(box, { value: typed, hidden: false, inputMode: digitsOnly ? "decimal" : "text" });
    box.setAttribute("aria-label", label);
    box.removeAttribute("aria-invalid");
    box.style.left = `${Math.max(place.x + place.width + 6 - box.offsetWidth, 0)}px`;
    box.style.top = `${place.y + place.height + 6 - box.offsetHeight}px`;
    box.focus();
    box.select();
  };
  // The layout is the last frame's, so the value may be gone.
  screen.onPartClicked(/^value:/, (name, place) => screen.attempt(() => open(name, place)));
  box.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== "Escape") return;
    if (event.key === "Enter" && !commit()) return box.setAttribute("aria-invalid", "true");
    close();
    canvas.focus({ preventScroll: true });
  });
  box.addEventListener("blur", () => {
    commit();
    close();
  });
}
