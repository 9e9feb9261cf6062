// The choices in a file's preview. Each keeps its element from one card to the next, and so keeps the focus.
import type { Field } from "../shared/reader-messages.js";
import { element, setChildren, setOptions, setText } from "./dom.js";

const typingPause = 400; // ms

interface Row {
  row: HTMLElement;
  label: HTMLElement;
  input: HTMLSelectElement | HTMLInputElement;
}

export class PreviewFields {
  private readonly rows = new Map<string, Row>();
  private typed: (() => void) | undefined;
  private timer = 0;

  constructor(
    private readonly parent: HTMLElement,
    private readonly unchosen: string,
    private readonly onChoice: (key: string, value: string) => void,
  ) {}

  show(fields: Field[]): void {
    setChildren(
      this.parent,
      fields.map((field) => this.update(field)),
    );
  }

  /** Hands on what has been typed, without waiting for a pause. */
  flush(): void {
    clearTimeout(this.timer);
    this.typed?.();
    this.typed = undefined;
  }

  private update({ key, label: words, value, options, isNeeded }: Field): HTMLElement {
    const id = `preview-${options.length > 0 ? "list" : "box"}-${key}`;
    const { row, label, input } = this.rows.get(id) ?? this.add(id, key, options.length > 0);
    setText(label, words);
    if (input instanceof HTMLSelectElement) {
      const isKnown = options.some(({ word }) => word === value);
      setOptions(input, isKnown ? options : [{ word: value, label: this.unchosen }, ...options], value);
      if (input.options[0]) input.options[0].disabled = !isKnown;
    } else if (input !== document.activeElement) {
      input.value = value;
    }
    input.setAttribute("aria-invalid", String(isNeeded));
    input.setAttribute("aria-describedby", isNeeded ? "preview-problem" : "");
    return row;
  }

  private add(id: string, key: string, isList: boolean): Row {
    const input = isList
      ? element("select", { id })
      : element("input", { id, type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: false });
    input.oninput = () => {
      clearTimeout(this.timer);
      this.typed = () => this.onChoice(key, input.value);
      this.timer = window.setTimeout(() => this.flush(), typingPause);
    };
    input.onchange = () => this.flush();
    const label = element("label", { htmlFor: id });
    const made = { row: element("div", { className: "control choice" }, label, input), label, input };
    this.rows.set(id, made);
    return made;
  }
}
