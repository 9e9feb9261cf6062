// The presets in their groups, each with its picture and the question that it answers.
import { button, byId, element } from "./dom.js";
import { thumbnailAddress } from "./loading.js";
import type { Screen } from "./screen.js";

export function fillGallery(screen: Screen): void {
  const { core } = screen;
  screen.secondPart.foresee();
  const current = core.outline().preset;
  const lists = new Map<string, HTMLElement>();
  for (const { word, label } of core.presets()) {
    const open = button("", () => {
      byId<HTMLDialogElement>("gallery").close();
      screen.open("preset", word, () => core.openPreset(word));
    });
    const picture = element("img", { loading: "lazy", alt: "", width: 160, height: 160 });
    picture.onerror = () => picture.removeAttribute("src");
    picture.src = thumbnailAddress(word);
    open.append(
      picture,
      element("strong", {}, label),
      element("small", {}, core.text(`preset.${word}.question`)),
    );
    if (word === current) open.setAttribute("aria-current", "true");
    const group = core.presetGroup(word);
    const list = lists.get(group) ?? element("ul");
    list.append(element("li", {}, open));
    lists.set(group, list);
  }
  byId("gallery-groups").replaceChildren(
    ...[...lists].map(([group, list]) =>
      element("section", {}, element("h3", {}, core.text(`gallery.${group}`)), list),
    ),
  );
}
