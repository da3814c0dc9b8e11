#include "runner/plan/handling_settings.hpp"

#include "runner/support/messages.hpp"

namespace rookery {
namespace {

constexpr auto handling_rule =
    choice_parameter("handling", Handling::Rule::usual, "auto|penalty|rules|epsilon",
                     "For constraints: a static penalty, the feasibility rules or the ε level");
constexpr auto penalty_weight =
    real_parameter("penalty", Handling::usual_weight, {0, 1e300}, "Weight of the penalty; it implies handling=penalty");

}  // namespace

std::string ChosenHandling::spell() const {
  if (weight != usual_weight) return ":penalty=" + format_real(weight);
  return rule == Rule::usual ? "" : ":handling=" + handling_rule.format(static_cast<int>(rule));
}

ChosenHandling take_handling(const Algorithm& algorithm, Choice& choice) {
  const Settings own(algorithm.parameters);
  Settings settings({handling_rule, penalty_weight});
  bool has_weight = false;
  std::erase_if(choice.settings, [&](const auto& setting) {
    const std::string name = lower_case(setting.first);
    if ((name != "handling" && name != "penalty") || own.find("handling") || own.find(name)) return false;
    settings.set(name, setting.second);
    has_weight = has_weight || name == "penalty";
    return true;
  });
  ChosenHandling chosen{{settings[handling_rule], settings[penalty_weight]}, settings.given()};
  if (has_weight && chosen.rule == Handling::Rule::usual) chosen.rule = Handling::Rule::penalty;
  if (has_weight && chosen.rule != Handling::Rule::penalty)
    refuse("handling={} has no penalty; remove one of the two settings", settings.text_of("handling"));
  if (chosen.rule == Handling::Rule::epsilon && !algorithm.reassesses) {
    refuse(
        "the ε level changes during a run, and this algorithm would compare costs from different levels; use "
        "handling=rules, or an algorithm that takes it, such as de, lshade or pso (docs/constraints.md lists them)");
  }
  return chosen;
}

}  // namespace rookery
