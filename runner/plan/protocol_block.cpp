#include "runner/plan/protocol_block.hpp"

#include "runner/plan/syntax.hpp"
#include "runner/support/messages.hpp"

namespace rookery {

void apply_protocol(const Catalog& catalog, Block& block) {
  const Protocol* const protocol = block.protocol.empty() ? nullptr : &parse_protocol(block.protocol);
  std::vector<Choice> algorithms;
  for (const Choice& choice : block.algorithms) {
    if (lower_case(choice.name) != "champions" || catalog.find_algorithm(choice.name) != nullptr) {
      algorithms.push_back(choice);
      continue;
    }
    if (protocol == nullptr) refuse("champions are those of a competition; name it, as in --protocol cec2025");
    if (!choice.label.empty()) refuse("champions cannot share a label; name each of {}", join(protocol->champions));
    for (const std::string& name : protocol->champions) algorithms.push_back({name, choice.settings});
  }
  block.algorithms = std::move(algorithms);
  if (protocol == nullptr) return;

  if (block.problems.empty()) {
    for (const std::string& setting : protocol->settings)
      block.problems.push_back(parse_choice(protocol->suite + setting));
  }
  for (const Choice& choice : block.problems) {
    if (catalog.functions(choice).front().suite->name != protocol->suite) {
      refuse("the protocol {} is for the suite {}, and not for {}; leave out the problems, or the protocol",
             protocol->name, protocol->suite, in_quotes(choice.name));
    }
  }
  if (block.dimensions.empty() && !protocol->has_own_dimensions) {
    for (const auto& [dimension, budget] : protocol->budgets) block.dimensions.push_back(dimension);
  }
  if (block.seeds.empty()) block.seeds = parse_run_count(std::to_string(protocol->runs));
  if (protocol->needs_marks) block.record = block.record.value_or(Recording{}) | Recording{.marks = true};
}

uint64_t budget_in(const Block& block, size_t dimension) {
  if (block.budget || block.protocol.empty()) return block.budget.value_or(Budget{}).evaluations(dimension);
  const Protocol& protocol = parse_protocol(block.protocol);
  if (const std::optional<uint64_t> budget = protocol.budget_at(dimension)) return *budget;
  refuse("the protocol {} sets no budget{}; add one, as in --budget 1e6", protocol.name,
         protocol.budgets.empty() ? "" : fmt::format(" at D = {}", dimension));
}

}  // namespace rookery
