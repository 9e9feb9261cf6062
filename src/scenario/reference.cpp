#include "reference.hpp"

#include <nlohmann/json.hpp>

#include "scenario_json.hpp"
#include "text/catalogue.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

Json closed_object() {
  return {{"type", "object"}, {"additionalProperties", false}, {"properties", Json::object()}};
}

Json rows_schema() {
  return {{"type", "array"}, {"items", {{"type", "array"}, {"items", {{"type", "number"}}}}}};
}

Json parameter_schema(const Parameter& row, const std::string& text_key) {
  Json schema{
      {"title", text(text_key)},
      {"description", text(text_key + ".help") + " " + text("allowed.sentence", {{"allowed", row.allowed()}})},
      {"default", value_json(row, parse_value(row, row.initial, row.key))}};
  if (row.kind == Kind::flag) {
    schema["type"] = "boolean";
  } else if (row.notation == Notation::star) {
    schema["anyOf"].push_back({{"enum", row.word_list()}});
  } else if (row.kind == Kind::choice) {
    schema["enum"] = row.word_list();
  } else if (row.kind == Kind::label && row.reads_file) {
    schema["type"] = {"string", "integer"};
  } else if (row.dimension != Dimension::none || row.kind == Kind::label) {
    schema["type"] = "string";
  } else {
    schema["anyOf"].push_back({{"type", row.kind == Kind::whole ? "integer" : "number"},
                               {"minimum", row.range.min},
                               {"maximum", row.range.max}});
    if (!row.words.empty()) schema["anyOf"].push_back({{"enum", row.word_list()}});
  }
  if (row.notation != Notation::plain) schema["anyOf"].push_back({{"type", "string"}, {"pattern", "[0-9]"}});
  return schema;
}

Json feature_schema(const FeatureType& type) {
  Json schema = closed_object();
  schema["required"].push_back("type");
  Json& properties = schema["properties"];
  properties["type"]["const"] = std::string(type.name);
  for (const Parameter& row : type.table) {
    properties[std::string(row.key)] = parameter_schema(row, "feature." + std::string(row.key));
  }
  if (!type.data_key.empty()) {
    properties[std::string(type.data_key)] = rows_schema();
  }
  if (type.name == "map") {
    properties["values"] = {{"anyOf", {rows_schema(), {{"type", "array"}, {"items", rows_schema()}}}}};
  }
  if (type.takes_file()) properties["file"]["type"] = "string";
  return schema;
}

std::string markdown_table(Table table, const std::string& text_prefix) {
  std::string out = text("reference.columns") + "\n|---|---|---|---|\n";
  for (const Parameter& row : table) {
    const std::string key(row.key);
    out += "| `" + key + "` | `" + std::string(row.initial) + "` | " + row.allowed() + " | " +
           text(text_prefix + key + ".help") + " |\n";
  }
  return out;
}

}  // namespace

std::string scenario_schema() {
  Json schema = closed_object();
  schema["$schema"] = "https://json-schema.org/draft/2020-12/schema";
  schema["properties"]["$schema"]["type"] = "string";
  schema["properties"]["version"]["const"] = scenario_version;
  for (const Parameter& row : scenario_table()) {
    Json* place = &schema;
    for (const std::string& part : split(row.key, '.')) {
      if (place->is_null()) *place = closed_object();
      place = &(*place)["properties"][part];
    }
    *place = parameter_schema(row, std::string(row.key));
  }
  Json& spectrum = schema["properties"]["source"]["properties"]["spectrum"]["properties"];
  spectrum["table"] = rows_schema();
  spectrum["file"]["type"] = "string";
  Json& features = schema["properties"]["medium"]["properties"]["features"];
  features["type"] = "array";
  for (const FeatureType& type : feature_types()) features["items"]["oneOf"].push_back(feature_schema(type));
  Json star = closed_object();
  for (const Parameter& row : star_table())
    star["properties"][std::string(row.key)] = parameter_schema(row, "stars." + std::string(row.key));
  schema["properties"]["stars"] = {{"type", "array"}, {"maxItems", most_stars}, {"items", star}};
  return pretty_json(schema);
}

std::string parameter_reference() {
  std::string out = text("reference.scenario") + "\n\n" + markdown_table(scenario_table(), "") + "\n";
  out += text("reference.stars") + "\n\n" + markdown_table(star_table(), "stars.") + "\n";
  out += text("reference.features") + "\n\n";
  for (const FeatureType& type : feature_types()) {
    const std::string name(type.name);
    out += "### `" + name + "`\n\n" + text("feature." + name + ".help") + "\n\n" +
           markdown_table(type.table, "feature.") + "\n";
  }
  return out + text("reference.view") + "\n\n" + markdown_table(view_table(), "");
}

}  // namespace ionfront
