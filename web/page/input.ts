// Sends the mouse, fingers, wheel and keys to the interface on the canvas.
import type { Screen } from "./screen.js";

interface Place {
  x: number;
  y: number;
}

const embedded = window.self !== window.top;
const readingTime = 3000; // ms for which a tap's read-out stays
const imguiButtons = [0, 2, 1]; // by the DOM's numbers

function listenToPointers(screen: Screen): void {
  const { canvas, core } = screen;
  const fingers = new Map<number, Place>();
  let pressed: { id: number; button: number } | undefined;
  let lingering = 0;
  let corner = { left: 0, top: 0 };

  const placeOf = (event: PointerEvent): Place => {
    // Asking is slow, and the canvas holds still through a drag.
    if (!pressed || event.type === "pointerdown") corner = canvas.getBoundingClientRect();
    const { left, top } = corner;
    return { x: (event.clientX - left) * screen.ratio, y: (event.clientY - top) * screen.ratio };
  };
  const move = (event: PointerEvent) => {
    const { x, y } = placeOf(event);
    core.movePointer(x, y, event.pointerType !== "mouse");
    screen.wake();
  };
  const leave = () => {
    core.removePointer();
    screen.wake();
  };
  const release = () => {
    if (pressed) core.pressButton(pressed.button, false, false);
    pressed = undefined;
  };
  const spread = () => {
    const [a = { x: 0, y: 0 }, b = a] = fingers.values();
    return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, gap: Math.max(Math.hypot(a.x - b.x, a.y - b.y), 1) };
  };
  let pinching = false;

  canvas.addEventListener("pointerdown", (event) => {
    clearTimeout(lingering);
    canvas.setPointerCapture(event.pointerId);
    if (event.pointerType === "touch") fingers.set(event.pointerId, placeOf(event));
    if (fingers.size === 2 && screen.partsAt(event.clientX, event.clientY).includes("stage")) {
      pinching = true;
      core.pinch(spread().x, spread().y, 1, 0, 0);
      leave(); // so that letting go is not a tap
      release();
    }
    const button = imguiButtons[event.button];
    if (pressed || fingers.size > 1 || button === undefined) return;
    pressed = { id: event.pointerId, button };
    move(event);
    core.pressButton(button, true, event.shiftKey);
  });
  canvas.addEventListener("pointermove", (event) => {
    const before = spread();
    if (fingers.has(event.pointerId)) fingers.set(event.pointerId, placeOf(event));
    if (pinching && fingers.size === 2) {
      const now = spread();
      core.pinch(before.x, before.y, now.gap / before.gap, now.x - before.x, now.y - before.y);
      screen.wake();
    } else if (pressed ? pressed.id === event.pointerId : event.pointerType !== "touch") {
      move(event);
    }
  });
  for (const type of ["pointerup", "pointercancel"] as const) {
    canvas.addEventListener(type, (event) => {
      fingers.delete(event.pointerId);
      pinching &&= fingers.size > 1;
      if (pressed?.id !== event.pointerId) return;
      if (type === "pointerup") move(event);
      else leave();
      release();
      if (event.pointerType !== "touch") return;
      const dragged = !screen
        .partsAt(event.clientX, event.clientY)
        .some((part) => /^(stage$|key$|plot:|readout:)/.test(part));
      lingering = window.setTimeout(leave, dragged ? 0 : readingTime);
    });
  }
  canvas.addEventListener("pointerleave", (event) => {
    if (event.pointerType !== "touch" && !pressed) leave();
  });
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
}

/** In a frame, the host page scrolls unless the user has clearly chosen to work in the simulator. */
function listenToScrolling(screen: Screen): void {
  const { canvas, core } = screen;
  const scrollsHere = (parts: string[]) =>
    parts.includes("list") ||
    (document.activeElement === canvas &&
      document.hasFocus() &&
      parts.some((part) => part.endsWith(":scrolls")));

  const onWheel = (event: WheelEvent) => {
    if (embedded && !event.ctrlKey && !scrollsHere(screen.partsAt(event.clientX, event.clientY))) return;
    event.preventDefault();
    const notches = -event.deltaY / (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 100 : 3);
    // A touchpad's pinch comes as small turns with the control key.
    core.turnWheel(Math.max(-3, Math.min(3, event.ctrlKey && Math.abs(notches) < 0.5 ? 5 * notches : notches)));
    screen.wake();
  };
  canvas.addEventListener("wheel", onWheel, { passive: false });
  if (!embedded) return;

  canvas.style.touchAction = "pan-y";
  let keeps = false;
  const onTouch = ({ touches }: TouchEvent) => {
    const parts = screen.partsAt(touches[0]?.clientX ?? 0, touches[0]?.clientY ?? 0);
    const works = parts.includes("stage") && core.status().dragsOnStage && document.hasFocus();
    keeps = touches.length > 1 || works || scrollsHere(parts);
  };
  canvas.addEventListener("touchstart", onTouch, { passive: true });
  canvas.addEventListener("touchmove", (event) => keeps && event.cancelable && event.preventDefault(), {
    passive: false,
  });
}

function listenToKeys(screen: Screen): void {
  document.addEventListener("keydown", (event) => {
    const control = event.ctrlKey || event.metaKey;
    const onCanvas = event.target === screen.canvas || (event.target === document.body && !embedded);
    const typing = event.target instanceof HTMLInputElement && event.target.type === "text";
    if (
      event.altKey ||
      document.querySelector("dialog[open]") ||
      !(onCanvas || ((control || event.key === "Escape") && !typing))
    )
      return;
    if (!screen.core.pressKey(event.key, control, event.shiftKey)) return;
    event.preventDefault();
    screen.wake();
  });
}

export function listenToInput(screen: Screen): void {
  listenToPointers(screen);
  listenToScrolling(screen);
  listenToKeys(screen);
}
