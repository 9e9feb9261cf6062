// Wakes the science page's figures as they come into view, and keeps few awake: each holds a WebGL context.
import { Figure } from "./figure.js";

const mostAwake = 3; // unless more than that are in view
const dwellTime = 200; // ms in view before loading, so that a fling down the page loads nothing

const inView = new Set<Figure>();
/** The one that was last wanted comes last. */
const awake = new Set<Figure>();

function wake(figure: Figure): void {
  awake.delete(figure);
  awake.add(figure);
  for (const other of awake) {
    if (awake.size <= mostAwake || inView.has(other) || other === figure) continue;
    other.sleep();
    awake.delete(other);
  }
  figure.wake();
}

function watch(figure: Figure): void {
  const mostOfIt = 0.6;
  let dwelling = 0;
  const onChange = (entries: IntersectionObserverEntry[]) => {
    const { isIntersecting = false, intersectionRatio = 0 } = entries.at(-1) ?? {};
    figure.setInFullView(intersectionRatio >= mostOfIt);
    if (!isIntersecting) {
      clearTimeout(dwelling);
      inView.delete(figure);
    } else if (!inView.has(figure)) {
      inView.add(figure);
      dwelling = window.setTimeout(() => wake(figure), dwellTime);
    }
  };
  new IntersectionObserver(onChange, { threshold: [0, mostOfIt] }).observe(figure.stage);
}

for (const root of document.querySelectorAll<HTMLElement>("[data-plan]")) watch(new Figure(root, wake));
