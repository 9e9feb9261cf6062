#include "readers/preview.hpp"

#include "scenario/presets.hpp"
#include "support/files.hpp"

namespace ionfront::testing {
namespace {

const PreviewCard::Field& field_of(const FilePreview& preview, std::string_view key) {
  const auto& fields = preview.card().fields;
  const auto found =
      std::find_if(fields.begin(), fields.end(), [&](const auto& field) { return field.key == key; });
  REQUIRE(found != fields.end());
  return *found;
}

TEST_CASE("A preview asks for what is open, by its label, and then shows the mean photon") {
  // F_λ goes as λ^-2, so F_ν is flat from 13.6 to 124 eV, with a mean photon of 110.4 / ln(124 / 13.6) eV.
  FilePreview preview({"a.txt", "100 100\n400 6.25\n1000 1\n2000 0.25\n"}, preset("paper-z5"));
  CHECK(preview.kind() == FileKind::spectrum);
  CHECK(field_of(preview, "axis").is_needed);
  CHECK_THAT(preview.card().problem, Catch::Contains("Choose its unit") && !Catch::Contains("source."));
  CHECK_FALSE(preview.result());

  preview.choose("axis", "angstrom");
  CHECK(field_of(preview, "flux").value == "f_lambda");
  CHECK(preview.card().facts.at(0).value == "49.9 eV");
  CHECK(preview.result());
}

TEST_CASE("A preview says that the universe would not use the file") {
  const FilePreview preview({"a.txt", "eV f_nu\n14 1\n100 1\n"}, preset("reionisation"));
  CHECK_THAT(preview.card().problem, Catch::Contains("no effect"));
  CHECK_FALSE(preview.result());
}

TEST_CASE("A preview of densities gives their range, and says how the scene will change") {
  FilePreview preview({"a.csv", "x_pc,y_pc,n (cm^-3)\n0,0,100\n1,0,100\n0,1,100\n1,1,400\n"},
                      preset("first-star"));
  const PreviewCard& card = preview.card();
  CHECK(card.facts.at(0).value == "100 to 400 cm⁻³");
  CHECK(card.image.value_or(PreviewCard::Image{}).shades == std::vector<double>{0, 1, 0, 0});
  CHECK(card.facts.back().value == "1 pc");
  const Settings settings = resolve(preview.result().value_or(Scenario{}));
  CHECK(settings.density == 100);
  CHECK(settings.features.size() == 1);
  CHECK(settings.end_time < 1e4 * year);
  CHECK(settings.grid.radius == Approx(parsec));

  preview.choose("extent", "wide");
  CHECK_FALSE(preview.result());
  CHECK(field_of(preview, "extent").value == "wide");
}

}  // namespace
}  // namespace ionfront::testing
