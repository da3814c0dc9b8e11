#include "runner/analysis/results.hpp"

#include <algorithm>
#include <set>

#include "runner/analysis/cautions.hpp"
#include "runner/archive/selection.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

/// Kinds of irregularity, each with the places where it occurs.
class Remarks {
 public:
  void add(const std::string& what, std::string where) { places_[what].push_back(std::move(where)); }

  void append_to(std::vector<std::string>& notes) const {
    for (const auto& [what, places] : places_) notes.push_back(fmt::format("{}: {}.", what, first_few(places)));
  }

 private:
  std::map<std::string, std::vector<std::string>> places_;
};

std::vector<const Sample*> present(const ProblemResults& problem) {
  std::vector<const Sample*> samples;
  for (const auto& sample : problem.samples) {
    if (sample) samples.push_back(sample.get());
  }
  return samples;
}

bool all_equal(const std::vector<const Sample*>& samples, const auto& property) {
  return std::ranges::all_of(samples,
                             [&](const Sample* sample) { return property(*sample) == property(*samples.front()); });
}

/// 0 if there is none.
uint64_t last_shared_checkpoint(const std::vector<const Sample*>& samples) {
  std::map<uint64_t, size_t> counts;
  for (const Sample* sample : samples) {
    std::vector<uint64_t> marks = checkpoints_of(*sample->cell);
    if (marks.empty()) marks = {sample->evaluations};
    for (const uint64_t mark : marks) counts[mark] += mark <= sample->evaluations ? 1 : 0;
  }
  std::erase_if(counts, [&](const auto& entry) { return entry.second < samples.size(); });
  return counts.empty() ? 0 : counts.rbegin()->first;
}

void put_on_equal_terms(ProblemResults& problem, Measure measure, Remarks& remarks) {
  problem.compared = problem.samples;
  std::vector<const Sample*> samples = present(problem);
  if (!all_equal(samples, [](const Sample& sample) { return sample.cell->direction; })) {
    remarks.add("Not compared, because some maximise and some minimise", problem.describe());
    std::ranges::fill(problem.compared, nullptr);
    return;
  }
  const bool mixes_measures = !all_equal(samples, [](const Sample& sample) { return sample.is_error; });
  if (mixes_measures) remarks.add("Compared by value, because not all know the optimum", problem.describe());
  measure.raw_values = measure.raw_values || mixes_measures;
  if (std::erase_if(samples, [](const Sample* sample) { return sample->evaluations == 0; }) > 0) {
    remarks.add("Imported runs state no budget, and are taken to have the same as the others", problem.describe());
  }
  const bool budgets_differ = !all_equal(samples, [](const Sample& sample) { return sample.evaluations; });
  if (!budgets_differ && !mixes_measures) return;

  const uint64_t shared = budgets_differ ? last_shared_checkpoint(samples) : 0;
  if (budgets_differ && shared == 0) {
    remarks.add("Not compared, because budgets differ and no checkpoint is shared", problem.describe());
    std::ranges::fill(problem.compared, nullptr);
    return;
  }
  if (budgets_differ) {
    remarks.add("Budgets differ, so comparisons use the last checkpoint that all share",
                fmt::format("{} at {}", problem.describe(), shared));
  }
  for (auto& sample : problem.compared) {
    if (!sample) continue;
    sample = std::make_shared<Sample>(*sample->cell, measure,
                                      budgets_differ && sample->evaluations > 0 ? shared : sample->evaluations);
  }
}

void remark_on_runs(const ProblemResults& problem, const std::vector<std::string>& algorithms, Remarks& remarks) {
  for (size_t a = 0; a < algorithms.size(); ++a) {
    const Sample* const sample = problem.samples[a].get();
    const auto where = [&] { return fmt::format("{} on {}", algorithms[a], problem.describe()); };
    if (sample == nullptr) {
      remarks.add("Missing cells leave their problems out of the ranking", where());
      continue;
    }
    if (sample->failed > 0) {
      remarks.add("Failed runs rank last, and are not in means or medians",
                  fmt::format("{} ({} of {})", where(), sample->failed, sample->runs()));
    }
    if (sample->infeasible > 0) {
      remarks.add("Infeasible runs rank behind feasible ones, and are not in means or medians",
                  fmt::format("{} ({} of {})", where(), sample->infeasible, sample->runs()));
    }
  }
  if (!all_equal(present(problem), [](const Sample& sample) { return sample.runs(); })) {
    remarks.add("Numbers of runs differ; every run is used", problem.describe());
  }
}

}  // namespace

Checkpoint Checkpoint::parse(std::string_view text) {
  if (text.ends_with('%'))
    return {parse_count_within("percentage", text.substr(0, text.size() - 1), 1, 100), Unit::percent};
  const Budget count = within("--at", [&] { return parse_budget(text); });
  return {static_cast<uint64_t>(count.amount), count.per_dimension ? Unit::dimensions : Unit::evaluations};
}

uint64_t Checkpoint::in(const Cell& cell) const {
  if (unit == Unit::percent) return amount == 100 ? 0 : std::max<uint64_t>(cell.budget * amount / 100, 1);
  return Budget{real(amount), unit == Unit::dimensions}.evaluations(cell.dimension);
}

bool ProblemResults::is_complete() const { return std::ranges::count(compared, nullptr) == 0; }

std::string ProblemResults::describe() const { return fmt::format("{}, D = {}", name, dimension); }

Results::Results(const std::vector<const StoredCell*>& cells, const Measure& how, Checkpoint at)
    : measure(how), notes(cautions_on(cells)) {
  std::map<std::string, size_t> columns;
  for (const StoredCell* cell : cells) {
    if (columns.try_emplace(cell->algorithm, algorithms.size()).second) algorithms.push_back(cell->algorithm);
  }
  std::map<CellKey, ProblemResults> by_problem;
  for (const StoredCell* cell : cells) {
    ProblemResults& problem =
        by_problem.try_emplace({"", cell->problem, cell->dimension}, ProblemResults{cell->problem, cell->dimension})
            .first->second;
    problem.samples.resize(algorithms.size());
    problem.samples[columns[cell->algorithm]] = std::make_shared<Sample>(*cell, measure, at.in(*cell));
  }
  Remarks remarks;
  for (auto& [key, problem] : by_problem) {
    put_on_equal_terms(problem, measure, remarks);
    remark_on_runs(problem, algorithms, remarks);
    problems.push_back(std::move(problem));
  }
  remarks.append_to(notes);
}

Results Results::part(const std::vector<const ProblemResults*>& some) const {
  Results narrowed({}, measure);
  narrowed.algorithms = algorithms;
  for (const ProblemResults* problem : some) narrowed.problems.push_back(*problem);
  narrowed.notes = cautions_on(narrowed.cells());
  return narrowed;
}

std::vector<const StoredCell*> Results::cells() const {
  std::vector<const StoredCell*> all;
  for (const ProblemResults& problem : problems) {
    for (const Sample* sample : present(problem)) all.push_back(sample->cell);
  }
  return all;
}

size_t Results::algorithm_index(const std::string& name) const {
  const std::vector<std::string> labels = labels_named(name, algorithms);
  if (labels.size() > 1) refuse("{} could be any of {}; give the whole label", in_quotes(name), join(labels));
  return std::ranges::find(algorithms, labels.front()) - algorithms.begin();
}

}  // namespace rookery
