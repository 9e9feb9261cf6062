// One line at the foot of the page, with one button.
import type { Core } from "./core.js";
import { button, byId, element } from "./dom.js";

/** Returns a function that takes it away. */
export function showToast(message: string, action: string, onclick: () => void): () => void {
  const toast = element("div", {}, element("span", {}, message), button(action, onclick));
  byId("toasts").append(toast);
  return () => toast.remove();
}

/** Says that something slow is going on, and lets the user give it up. */
export function showTask(core: Core, key: string, onCancel = () => {}): { cancelled: boolean; end(): void } {
  const task = {
    cancelled: false,
    end: showToast(core.text(key), core.text("page.cancel"), () => {
      task.cancelled = true;
      onCancel();
    }),
  };
  return task;
}
