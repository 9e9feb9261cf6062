// The `ionfront` program. It exits with 0, with 2 for bad input, or with 1 for any other failure.
#include <CLI/CLI.hpp>
#include <cerrno>
#include <cstdio>
#include <cstring>

#include "commands.hpp"
#include "io/native/files.hpp"
#include "scenario/presets.hpp"
#include "scenario/reference.hpp"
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

void add_shared_options(CLI::App& command, Request& request, std::string& output) {
  command.add_option("scenario", request.scenario, text("cli.help.scenario"))->required()->type_name("");
  command.add_option("--set", request.assignments, text("cli.help.set"))
      ->type_name("KEY=VALUE")
      ->allow_extra_args(false);
  command.add_option("--at", request.times, text("cli.help.at"))
      ->type_name("TIME,TIME")
      ->allow_extra_args(false);
  command.add_option("-o,--output", output, text("cli.help.output"))->type_name("FILE");
}

int run_program(int argc, char** argv) {
  CLI::App app(text("cli.help"), "ionfront");
  app.set_version_flag("--version", IONFRONT_VERSION);
  app.require_subcommand(0, 1);
  Request request;
  std::string output;
  std::string result;

  CLI::App* run = app.add_subcommand("run", text("cli.help.run"));
  add_shared_options(*run, request, output);
  run->add_option("--ray", request.ray, text("cli.help.ray"))->type_name("AZIMUTH");
  run->add_option("--format", request.format, text("cli.help.format"))
      ->check(CLI::IsMember({"table", "json", "csv"}));
  run->add_option("--fits", request.fits, text("cli.help.fits"))->type_name("FILE");
  run->callback([&] { result = run_command(request); });

  CLI::App* sweep = app.add_subcommand("sweep", text("cli.help.sweep"));
  add_shared_options(*sweep, request, output);
  sweep->add_option("--vary", request.ranges, text("cli.help.vary"))
      ->type_name("KEY=RANGE")
      ->required()
      ->allow_extra_args(false);
  sweep->callback([&] { result = sweep_command(request); });

  CLI::App* presets = app.add_subcommand("presets", text("cli.help.presets"));
  presets->add_option("name", request.scenario, text("cli.help.preset_name"))->type_name("");
  presets->callback([&] { result = presets_command(request.scenario); });

  app.add_subcommand("parameters", text("cli.help.parameters"))->callback([&] {
    result = parameter_reference();
  });
  app.add_subcommand("schema", text("cli.help.schema"))->callback([&] { result = scenario_schema(); });

  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : 2;
  }
  if (app.get_subcommands().empty()) {
    std::fputs(app.help().c_str(), stderr);
    return 2;
  }
  if (!output.empty()) {
    write_file(output, result);
  } else if (std::fwrite(result.data(), 1, result.size(), stdout) != result.size() ||
             std::fflush(stdout) != 0) {
    throw InputError("error.write", {{"name", "stdout"}, {"cause", std::strerror(errno)}});
  }
  return 0;
}

}  // namespace
}  // namespace ionfront

int main(int argc, char** argv) {
  try {
    return ionfront::run_program(argc, argv);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "ionfront: %s\n", error.what());
    return dynamic_cast<const ionfront::InputError*>(&error) != nullptr ? 2 : 1;
  }
}
