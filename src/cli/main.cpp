// The `ionfront` program. It exits with 0, with 2 for bad input, or with 1 for any other failure.
#include <CLI/CLI.hpp>
#include <cstdio>

#include "commands.hpp"
#include "memory_guard.hpp"
#include "messages.hpp"
#include "output.hpp"
#include "scenario/presets.hpp"
#include "scenario/reference.hpp"
#include "scenario/scenario_json.hpp"
#include "text/catalogue.hpp"

namespace ionfront {
namespace {

std::string presets_command(const std::string& name) {
  if (!name.empty()) return write_scenario(preset(name));
  std::string out;
  for (const std::string& each : preset_names()) {
    out +=
        each + std::string(24 - std::min<std::size_t>(each.size(), 22), ' ') + preset_description(each) + "\n";
  }
  return out;
}

void print_whole(const std::string& words) {
  Output output("");
  output.write(words);
  output.finish();
}

void add_shared_options(CLI::App& command, Request& request) {
  command.add_option("scenario", request.scenario, text("cli.help.scenario"))->required()->type_name("");
  command.add_option("--set", request.assignments, text("cli.help.set"))
      ->type_name("KEY=VALUE")
      ->allow_extra_args(false);
  command.add_option("--at", request.times, text("cli.help.at"))
      ->type_name("TIME,TIME")
      ->allow_extra_args(false);
  command.add_option("--line", request.lines, text("cli.help.line"))
      ->type_name("NAME,NAME")
      ->allow_extra_args(false);
  command.add_flag("--all-lines", request.all_lines, text("cli.help.all_lines"));
  command.add_option("-o,--output", request.output, text("cli.help.output"))->type_name("FILE");
}

int run_program(int argc, char** argv) {
  end_when_memory_runs_out();
  tidy_up_at_any_end();
  CLI::App app(text("cli.help"), "ionfront");
  app.set_version_flag("--version", IONFRONT_VERSION);
  app.require_subcommand(0, 1);
  Request request;

  CLI::App* run = app.add_subcommand("run", text("cli.help.run"));
  add_shared_options(*run, request);
  run->add_option("--ray", request.ray, text("cli.help.ray"))->type_name("AZIMUTH");
  run->add_flag("--slice", request.slice, text("cli.help.slice"));
  run->add_option("--format", request.format, text("cli.help.format"))
      ->check(CLI::IsMember({"table", "json", "csv", "tsv"}));
  run->add_option("--fits", request.fits, text("cli.help.fits"))->type_name("FILE");
  run->callback([&] { run_command(request); });

  CLI::App* sweep = app.add_subcommand("sweep", text("cli.help.sweep"));
  add_shared_options(*sweep, request);
  sweep->add_option("--vary", request.ranges, text("cli.help.vary"))
      ->type_name("KEY=RANGE")
      ->required()
      ->allow_extra_args(false);
  sweep->callback([&] { sweep_command(request); });

  CLI::App* presets = app.add_subcommand("presets", text("cli.help.presets"));
  presets->add_option("name", request.scenario, text("cli.help.preset_name"))->type_name("");
  presets->callback([&] { print_whole(presets_command(request.scenario)); });

  app.add_subcommand("parameters", text("cli.help.parameters"))->callback([&] {
    print_whole(parameter_reference());
  });
  app.add_subcommand("schema", text("cli.help.schema"))->callback([&] { print_whole(scenario_schema()); });

  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : 2;
  }
  if (app.get_subcommands().empty()) {
    std::fputs(app.help().c_str(), stderr);
    return 2;
  }
  return 0;
}

}  // namespace
}  // namespace ionfront

int main(int argc, char** argv) {
  try {
    return ionfront::run_program(argc, argv);
  } catch (const std::bad_alloc&) {
    ionfront::end_for_lack_of_memory();
  } catch (const std::exception& error) {
    ionfront::print_message(std::string("ionfront: ") + error.what());
    return dynamic_cast<const ionfront::InputError*>(&error) != nullptr ? 2 : 1;
  }
}
