#include "runner/plan/plan.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "problems/registry.hpp"
#include "runner/plan/limits.hpp"
#include "runner/plan/memory.hpp"
#include "runner/plan/protocol_block.hpp"
#include "runner/plan/sweep_file.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

struct Instance {
  ChosenFunction function;
  size_t dimension;
};

class Planner {
 public:
  explicit Planner(const Catalog& catalog) : catalog_(catalog) {}

  /// Returns the block with its defaults filled in.
  Block add(Block block) {
    apply_protocol(catalog_, block);
    if (block.algorithms.empty())
      refuse("no algorithm is named; add one, as in -a csa, or in a file algorithms = [\"csa\"]");
    if (block.problems.empty())
      refuse("no problem is named; add one, as in -p classic, or in a file problems = [\"classic\"]");
    if (block.seeds.empty()) block.seeds = parse_run_count("30");
    if (block.protocol.empty()) block.budget = block.budget.value_or(Budget{});

    std::vector<std::shared_ptr<const ChosenAlgorithm>> algorithms;
    for (Choice& choice : block.algorithms) {
      const auto& added =
          *algorithms.emplace_back(std::make_shared<ChosenAlgorithm>(catalog_.choose_algorithm(choice)));
      choice = {added.algorithm->name + added.parameters(), {}, added.label};
    }
    const std::vector<Instance> instances = instances_of(block);
    count(algorithms.size() * instances.size(), block.seeds.size());
    require_room_for(instances);
    const auto seeds = std::make_shared<const std::vector<uint64_t>>(block.seeds);
    for (const Instance& instance : instances) {
      for (const auto& chosen : algorithms)
        add_cell(chosen, instance, budget_in(block, instance.dimension), seeds, block.record.value_or(Recording{}));
    }
    return block;
  }

  std::vector<PlannedCell> finish() && {
    for (const std::string& notice : notices_) tell("{}", notice);
    std::vector<PlannedCell> cells;
    cells.reserve(cells_.size());
    while (!cells_.empty()) cells.push_back(std::move(cells_.extract(cells_.begin()).mapped()));
    return cells;
  }

 private:
  std::vector<Instance> instances_of(const Block& block) {
    std::vector<Instance> instances;
    for (const Choice& choice : block.problems) {
      const std::vector<ChosenFunction> functions = catalog_.functions(choice);
      for (const ChosenFunction& function : functions) {
        const Dimensions& dimensions = function.function->dimensions;
        if (dimensions.is_fixed() || block.dimensions.empty()) instances.push_back({function, dimensions.usual});
      }
      for (const uint64_t dimension : block.dimensions) add_scalable(functions, dimension, instances);
      if (instances.size() > limits::cells) count(instances.size(), 1);
    }
    return instances;
  }

  /// A dimension that only some of a group lack leaves those out; one that all lack is refused.
  void add_scalable(const std::vector<ChosenFunction>& functions, size_t dimension, std::vector<Instance>& instances) {
    std::vector<std::string> left_out;
    const ChosenFunction* lacking = nullptr;
    const size_t before = instances.size();
    for (const ChosenFunction& function : functions) {
      const Dimensions& dimensions = function.function->dimensions;
      if (dimensions.is_fixed()) continue;
      if (dimensions.allow(dimension)) {
        instances.push_back({function, dimension});
      } else {
        left_out.push_back(function.function->name);
        if (lacking == nullptr) lacking = &function;
      }
    }
    if (lacking == nullptr) return;
    if (instances.size() == before) {
      refuse("{} has no dimension {}; allowed: {}", lacking->id(), dimension, lacking->function->dimensions.describe());
    }
    notices_.insert(
        fmt::format("note: left out of {}, for lack of D = {}: {}", lacking->suite->name, dimension, join(left_out)));
  }

  void count(uint64_t cells, uint64_t seeds) {
    cell_count_ += cells;
    run_count_ += cells * seeds;
    if (cell_count_ > limits::cells || run_count_ > limits::runs) {
      refuse("the sweep has at least {} in {}; the limits are {} runs and {} cells. Split it",
             counted(run_count_, "run"), counted(cell_count_, "cell"), limits::runs, limits::cells);
    }
  }

  void require_room_for(const std::vector<Instance>& instances) {
    for (const Instance& instance : instances) {
      if (!maker_.has_problem(instance.function, instance.dimension))
        problem_bytes_ += bytes_of_problem(instance.dimension);
    }
    require_memory(problem_bytes_ + bytes_of_bookkeeping(cell_count_, run_count_), "split the sweep");
  }

  void add_cell(const std::shared_ptr<const ChosenAlgorithm>& chosen, const Instance& instance, uint64_t budget,
                const std::shared_ptr<const std::vector<uint64_t>>& seeds, Recording recording) {
    PlannedCell cell = maker_.make(chosen, instance.function, instance.dimension, budget);
    cell.seeds = seeds;
    cell.recording = recording;
    if (chosen->origin != Origin::built_in) cell.recording.series = false;  // Its runs have them anyway.
    check_settings(cell);
    if (const auto caution = cec::variant_caution(cell.problem); !caution.empty())
      notices_.insert(fmt::format("warning: {}", caution));

    const auto [place, is_new] = cells_.try_emplace(cell, cell);
    if (!is_new) join_seeds(place->second, cell);
  }

  void check_settings(const PlannedCell& cell) {
    const ChosenAlgorithm& chosen = *cell.chosen;
    if (chosen.algorithm->check == nullptr) return;
    const std::string warning =
        within(cell.describe(), [&] { return chosen.algorithm->check(chosen.settings, cell.instance->info().box); });
    if (!warning.empty()) notices_.insert(fmt::format("warning: {}: {}", chosen.label, warning));
  }

  static void join_seeds(PlannedCell& first, const PlannedCell& again) {
    if (const std::string change = first.difference(again); !change.empty()) {
      refuse("{} is in the sweep twice, the first time with {}. Give one of them another label", first.describe(),
             change);
    }
    std::vector<uint64_t> seeds;
    std::ranges::set_union(*first.seeds, *again.seeds, std::back_inserter(seeds));
    first.seeds = std::make_shared<const std::vector<uint64_t>>(std::move(seeds));
    first.recording = first.recording | again.recording;
  }

  const Catalog& catalog_;
  std::map<CellKey, PlannedCell> cells_;
  CellMaker maker_;
  std::set<std::string> notices_;
  double problem_bytes_ = 0;
  uint64_t cell_count_ = 0;
  uint64_t run_count_ = 0;
};

}  // namespace

uint64_t Plan::run_count() const {
  uint64_t count = 0;
  for (const PlannedCell& cell : cells) count += cell.seeds->size();
  return count;
}

Plan make_plan(const Sweep& sweep, const Catalog& catalog) {
  Planner planner(catalog);
  Sweep resolved = sweep;
  for (Block& block : resolved.blocks) block = planner.add(block);
  return {&catalog, std::move(planner).finish(), spell_sweep(resolved)};
}

}  // namespace rookery
