#include "trends.hpp"

#include "app/document/setup.hpp"

namespace ionfront {
namespace {

using Moments = std::span<const Moment>;

/// The first that is not before `time`, but neither the very first nor past the last.
std::size_t moment_after(Moments moments, double time) {
  const auto found = std::find_if(moments.begin() + 1, moments.end() - 1,
                                  [&](const Moment& moment) { return moment.time >= time; });
  return static_cast<std::size_t>(found - moments.begin());
}

template <typename Value>
double value_at_time(Moments moments, double time, const Value& value_of) {
  const std::size_t after = moment_after(moments, time);
  const Moment &from = moments[after - 1], &to = moments[after];
  return std::lerp(value_of(from), value_of(to), (time - from.time) / (to.time - from.time));
}

/// Over a `share` of `time` each way, or as near to that as the moments reach.
template <typename Value>
double rate_of(Moments moments, double time, double share, const Value& value_of) {
  const double to = std::min(std::max((1 + share) * time, moments[1].time), moments.back().time);
  const double from = to * (1 - share) / (1 + share);
  return (value_at_time(moments, to, value_of) - value_at_time(moments, from, value_of)) / (to - from);
}

LightUse light_use(Moments moments, double time) {
  const auto rate = [&](double Ledger::*entry) {
    return rate_of(moments, time, 0.02, [&](const Moment& moment) { return moment.ledger.*entry; });
  };
  const auto share = [&](double Ledger::*entry) { return std::max(rate(entry) / rate(&Ledger::emitted), 0.0); };
  LightUse use{.escaping = share(&Ledger::escaped),
               .travelling = share(&Ledger::in_flight),
               .lost = share(&Ledger::discarded) + share(&Ledger::wasted),
               .dust = share(&Ledger::dust)};
  const double unused = use.escaping + use.travelling + use.lost + use.dust;
  for (double* part : {&use.escaping, &use.travelling, &use.lost, &use.dust}) *part /= std::max(unused, 1.0);

  // Gas that is losing ions has not all of its recombinations undone, and some undo themselves by their own
  // light. A photon may also ionise several atoms, so the rest is divided in proportion.
  const double gain = rate(&Ledger::ionised);
  const double undone =
      std::max(rate(&Ledger::recombined) + std::min(gain, 0.0) - rate(&Ledger::reemitted), 0.0);
  const double used = std::max(1 - unused, 0.0);
  use.new_gas = gain > 0 ? used * gain / (gain + undone) : 0;
  use.repairs = used - use.new_gas;
  return use;
}

}  // namespace

std::optional<Trends> trends_at(const TimeSeries& series, double time) {
  const Moments all = series.moments;
  if (all.size() < 2 || all.back().time < time * (1 - 1e-9)) return std::nullopt;
  const auto first_few = [&](const auto& holds) {
    return all.first(
        static_cast<std::size_t>(std::find_if_not(all.begin() + 1, all.end(), holds) - all.begin()));
  };
  Trends trends;

  const double lifetime = lights_out(*series.goal.settings) * (1 + 1e-9);
  const Moments alive = first_few([&](const Moment& moment) { return moment.time <= lifetime; });
  const std::vector<PlacedStar>& stars = series.goal.settings->stars;
  const auto has_shone = [&](const PlacedStar& star) { return time > star.birth && still_shines(star, time); };
  const bool is_lit =
      stars.empty() ? time > 0 && time <= lifetime : std::any_of(stars.begin(), stars.end(), has_shone);
  const auto emitted = [](const Moment& moment) { return moment.ledger.emitted; };
  if (is_lit && alive.size() > 1 && rate_of(alive, time, 0.02, emitted) > 0)
    trends.light = light_use(alive, time);

  const Moments measured = first_few([&](const Moment& moment) {
    return moment.front ? !moment.front->outgrown : moment.time <= std::min(time, lifetime);
  });
  if (measured.size() > 1 && measured.back().time > 0.8 * time) {
    const auto radius = [](const Moment& moment) { return moment.front ? moment.front->mean : 0; };
    // A front that is thinner than a cell moves in jerks, which a longer span evens out.
    trends.speed = rate_of(measured, time, 0.08, radius);
    trends.speeding_up =
        rate_of(measured, time, 0.2, radius) > 1.1 * rate_of(measured, 0.6 * time, 0.2, radius);
  }

  const auto ions = [](const Moment& moment) { return moment.ledger.ionised; };
  double most = 0;
  for (const Moment& moment : all.first(moment_after(all, time))) most = std::max(most, ions(moment));
  if (most > 0) trends.reformed = std::clamp(1 - value_at_time(all, time, ions) / most, 0.0, 1.0);
  return trends;
}

}  // namespace ionfront
