#include "colour_key.hpp"

#include "app/picture/nebula/glow.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

struct LightSource {
  const char* name;
  double abundance;
  std::uint32_t colour;
};

/// Each has the colour that its light would have alone, near 10,000 K.
std::vector<LightSource> light_sources(Palette palette, const Settings& settings) {
  const Abundances& metals = settings.abundances;
  if (palette == Palette::hubble)
    return {
        {"sulphur", metals.sulphur, 0xFF4A3A}, {"hydrogen", 1, 0x3DE04A}, {"oxygen", metals.oxygen, 0x3F7DFF}};
  const bool is_eye = palette == Palette::eye;
  return {{"hydrogen", 1, is_eye ? 0xF597FFU : 0xFF8FB4U},
          {"oxygen", metals.oxygen, is_eye ? 0x00FFC4U : 0x00FFE6U},
          {"nitrogen", metals.nitrogen, 0xFF3B3B},
          {"helium", metals.any() ? 0 : settings.helium, 0xFFC966}};
}

}  // namespace

ColourKey colour_key(const Experiment& experiment, const Picture& picture) {
  const Palette palette =
      picture.glow ? picture.glow->palette : experiment.view().choice<Palette>("view.palette");
  const bool is_hubble = palette == Palette::hubble;
  const std::string word =
      experiment.view().parameter("view.palette").word_list()[static_cast<std::size_t>(palette)];
  const Settings& settings = *picture.goal.settings;
  ColourKey key;
  for (const auto& [name, abundance, colour] : light_sources(palette, settings)) {
    const std::string entry = std::string("telescope.") + name;
    const bool is_all_hydrogen = !is_hubble && entry == "telescope.hydrogen";
    if (abundance > 0)
      key.swatches.push_back({colour, text(entry), text(entry + (is_all_hydrogen ? ".all" : ".lines"))});
  }

  const bool is_plain = is_hubble ? key.swatches.size() == 1 : !settings.abundances.any();
  const std::string entry = "telescope." + word;
  std::vector<std::string> parts{is_hubble && is_plain ? entry + ".plain" : entry, "telescope.exposure"};
  if (experiment.view().flag("view.background_stars")) parts.emplace_back("telescope.stars");
  std::vector<std::string> notes;
  std::vector<std::string> brief_notes;
  std::vector<std::string> helps;
  for (const std::string& part : parts) {
    notes.push_back(text(part));
    brief_notes.push_back(text(has_text(part + ".brief") ? part + ".brief" : part));
    helps.push_back(text(part + ".help"));
  }
  if (is_plain) helps[0] = text(entry + ".plain.help");
  key.note = join(notes, " ");
  key.brief_note = join(brief_notes, " ");
  key.help = join(helps, " ");
  return key;
}

}  // namespace ionfront
