// One parameter as real HTML controls.
import type { Control } from "./core.js";
import { element, setOptions, setText } from "./dom.js";
import type { Screen } from "./screen.js";

export interface Row {
  root: HTMLElement;
  update(control: Control): void;
}

const sliderSteps = 50;

function typedInputs(
  screen: Screen,
  key: string,
  id: string,
  isLabel: boolean,
): [HTMLElement[], Row["update"]] {
  const { core } = screen;
  const slider = element("input", { id, type: "range", min: "0", max: String(sliderSteps) });
  const box = element("input", { type: "text", autocomplete: "off", spellcheck: false });
  let step = 0;
  let typed: string | undefined;
  slider.oninput = () => {
    const moved = slider.valueAsNumber - step;
    step = slider.valueAsNumber;
    // One step may round to the same value, where a nudge never does.
    screen.attempt(() => {
      if (Math.abs(moved) === 1) core.nudgeControl(key, moved);
      else core.slideControl(key, step / sliderSteps);
      update(core.control(key));
    });
  };
  box.onchange = () => {
    const accepted = screen.attempt(() => core.typeIntoControl(key, box.value));
    box.setAttribute("aria-invalid", String(!accepted));
    if (accepted) box.value = core.control(key).typed;
  };
  const update = (control: Control) => {
    step = Math.round(control.position * sliderSteps);
    slider.value = String(step);
    slider.setAttribute("aria-valuetext", control.shown);
    box.setAttribute("aria-label", core.text("page.typed_value").replace("{label}", control.label));
    box.inputMode = control.digitsOnly ? "decimal" : "text";
    if (typed === control.typed) return; // whatever is being typed stays
    typed = control.typed;
    box.value = typed;
    box.removeAttribute("aria-invalid");
  };
  if (isLabel) box.id = id;
  return [isLabel ? [box] : [slider, box], update];
}

function inputsFor(screen: Screen, { key, kind }: Control, id: string): [HTMLElement[], Row["update"]] {
  const set = (value: string) => screen.attempt(() => screen.core.setControl(key, value));
  if (kind === "number" || kind === "label") return typedInputs(screen, key, id, kind === "label");
  if (kind === "choice") {
    const select = element("select", { id, onchange: () => set(select.value) });
    return [[select], (control) => setOptions(select, control.choices, control.value)];
  }
  const tick = element("input", { id, type: "checkbox", onchange: () => set(String(tick.checked)) });
  return [[tick], (control) => Object.assign(tick, { checked: control.value === "true" })];
}

export function controlRow(screen: Screen, first: Control): Row {
  const id = `control-${first.key}`;
  const label = element("label", { htmlFor: id });
  const caption = element("small", { id: `${id}-caption` });
  const [inputs, updateInputs] = inputsFor(screen, first, id);
  for (const input of inputs) input.setAttribute("aria-describedby", caption.id);
  return {
    root: element("div", { className: `control ${first.kind}` }, label, ...inputs, caption),
    update(control) {
      setText(label, control.label);
      setText(caption, control.caption === control.help ? control.help : `${control.caption}. ${control.help}`);
      updateInputs(control);
    },
  };
}
