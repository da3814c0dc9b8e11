// From findings to cells: what the files lack, the sense of their numbers, and their curves.
#include <algorithm>
#include <cmath>
#include <set>

#include "core/objective.hpp"
#include "problems/protocols.hpp"
#include "runner/analysis/descriptive.hpp"
#include "runner/exchange/findings.hpp"
#include "runner/exchange/problem_names.hpp"
#include "runner/plan/limits.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/support/messages.hpp"

namespace rookery::importing {
namespace {

class ImportedTraces : public TraceSource {
 public:
  ImportedTraces() : TraceSource("") {}
  std::vector<Trace> traces;

 private:
  Trace read(const CellKey& /*cell*/, uint64_t position) override { return traces.at(position); }
};

bool is_log(const Finding& found) { return found.layout == Layout::ioh || found.layout == Layout::coco; }

/// --algorithm also gives one algorithm another label.
void supply_keys(Findings& findings, const ImportRules& rules) {
  std::set<std::string> relabelled;
  for (Finding& found : findings) {
    Cell& cell = found.cell;
    if (!rules.algorithm.empty() && !cell.algorithm.empty()) relabelled.insert(lower_case(cell.algorithm));
    if (relabelled.size() > 1)
      refuse("{}: the files name several algorithms, and --algorithm would make them one; leave it out", found.place());
    if (!rules.algorithm.empty()) cell.algorithm = rules.algorithm;
    if (!rules.problem.empty() && !cell.problem.empty() && lower_case(cell.problem) != lower_case(rules.problem))
      refuse("{}: the file names the problem {}; leave out --problem, or use --map", found.place(),
             in_quotes(cell.problem));
    if (rules.dimension != 0 && cell.dimension != 0 && cell.dimension != rules.dimension)
      refuse("{}: the file has the dimension {}; leave out --dimension", found.place(), cell.dimension);
    if (cell.problem.empty()) cell.problem = rules.problem;
    if (cell.dimension == 0) cell.dimension = rules.dimension;
    std::vector<std::string> lacking;
    if (cell.algorithm.empty()) lacking.emplace_back("algorithm");
    if (cell.problem.empty()) lacking.emplace_back("problem");
    if (lacking.empty()) continue;
    if (cell.dimension == 0) lacking.emplace_back("dimension");
    refuse("{} does not name the {}; pass --{}", found.file, join(lacking, " or the "), join(lacking, " and --"));
  }
}

/// The sign of whether one algorithm's numbers are values or errors: how they lie to the optima that are not 0.
struct QuantitySigns {
  size_t numbers = 0;
  size_t like_values = 0;  ///< No better than the optimum.
  size_t near_optimum = 0;
  size_t unsigned_above_negative = 0;  ///< Not negative, though the optimum is.
  size_t of_negative = 0;

  void add(double number, double optimum) {
    ++numbers;
    like_values += number >= optimum - 1e-3 * std::abs(optimum) ? 1 : 0;
    near_optimum += std::abs(number - optimum) <= 0.02 * std::abs(optimum) ? 1 : 0;
    of_negative += optimum < 0 ? 1 : 0;
    unsigned_above_negative += optimum < 0 && number >= 0 && number < -optimum / 10 ? 1 : 0;
  }
};

class Collector {
 public:
  Collector(const Catalog& catalog, const ImportRules& rules) : catalog_(catalog), rules_(rules) {}

  /// Settles the cell of a finding, and the quantity of its numbers.
  void identify(Finding& found) {
    Cell& cell = found.cell;
    cell.algorithm = spelling(algorithm_spellings_, cell.algorithm);
    cell.problem = spelling(problem_spellings_, cell.problem);
    const Known& known = known_problem(cell);
    settle_quantity(found);
    if (known.problem) take_problem(known, found);
    if (cell.dimension == 0) refuse("the dimension is not stated; pass --dimension");
    parse_count_within("dimension", std::to_string(cell.dimension), 1, largest_dimension);
    if (std::isnan(cell.optimum) && found.quantity == Quantity::errors) cell.optimum = 0;
    if (cell.budget == 0 && rules_.budget) cell.budget = rules_.budget->evaluations(cell.dimension);
    if (std::max(cell.budget, is_log(found) ? found.run.evaluations : 0) > limits::budget)
      refuse("the budget is beyond the limit of 1e15; correct it");
    uint64_t& longest = longest_runs_[{cell.algorithm, cell.dimension}];
    if (is_log(found)) longest = std::max({longest, found.run.evaluations, uint64_t{1}});
    if (!found.is_exported && !is_log(found) && std::abs(cell.optimum) > 0 && !cell.maximises() &&
        std::isfinite(found.run.best_value) && found.run.is_feasible() && std::isnan(found.run.error))
      signs_[{cell.algorithm, found.quantity, found.is_quantity_assumed}].add(found.run.best_value, cell.optimum);
  }

  /// Errors in place of values, or the reverse, give plausible tables, and must not pass.
  void judge_quantities() const {
    for (const auto& [group, signs] : signs_) {
      const auto& [algorithm, quantity, is_assumed] = group;
      const std::string name = in_quotes(algorithm);
      if (signs.like_values < signs.numbers) continue;  // They cannot be values, and are refused as such later.
      if (quantity == Quantity::errors && signs.of_negative == 0) {
        if (is_assumed && signs.near_optimum > 0)
          refuse(
              "the numbers of {} start at the optima, as function values do; pass --values, or --errors if they are "
              "errors",
              name);
        if (is_assumed || signs.near_optimum > 0)
          tell("warning: no number of {} is below the optimum; if they are function values, not errors, pass --values",
               name);
      } else if (quantity != Quantity::errors && signs.of_negative > 0 && signs.unsigned_above_negative > 0 &&
                 2 * signs.unsigned_above_negative >= signs.of_negative && rules_.quantity == Quantity::unstated) {
        if (quantity == Quantity::unstated)
          refuse(
              "the numbers of {} start at 0 where the optimum is negative, as errors do; pass --errors, or --values if "
              "they are function values",
              name);
        tell("warning: the numbers of {} start at 0 where the optimum is negative; if they are errors, pass --errors",
             name);
      } else if (quantity == Quantity::unstated) {
        tell("note: the numbers of {} are read as function values; if they are errors, pass --errors", name);
      }
    }
  }

  void add(Finding& found, const std::string& original_name) {
    Cell& cell = found.cell;
    if (is_log(found) && cell.budget == 0) {
      cell.budget = longest_runs_.at({cell.algorithm, cell.dimension});
      assumed_budgets_.insert(fmt::format("{} for {} at D = {}", cell.budget, cell.algorithm, cell.dimension));
    }
    if (is_log(found) && !found.is_exported) cut_at_budget(found);
    const StoredCell* const known = archive_.find(cell);
    if (known != nullptr && (known->is_summary() || cell.is_summary()))
      refuse("{} is there twice, at least once as a mean; keep one", cell.describe());
    if (!found.has_seed) found.run.seed = known == nullptr ? 1 : known->runs.rbegin()->first + 1;
    if (known != nullptr && known->runs.contains(found.run.seed))
      refuse("seed {} of {} is there twice; give each run a seed of its own", found.run.seed, cell.describe());
    complete_run(found);
    StoredRun run{found.run, nullptr, 0};
    if (!found.course.empty()) {
      run.source = traces_;
      run.position = traces_->traces.size();
      traces_->traces.push_back(trace_of(found, run));
    }
    archive_.add(cell, std::move(run));
    sources_.try_emplace(cell, Source{found.file, original_name, found.layout, found.quantity});
  }

  Imported finish() {
    if (!assumed_budgets_.empty()) {
      tell("note: the logs state no budget, so it is that of the longest run: {}. Pass --budget for another",
           some_of({assumed_budgets_.begin(), assumed_budgets_.end()}));
    }
    if (cut_runs_ > 0) tell("note: {} went beyond the budget, and end there", counted(cut_runs_, "run"));
    Table reading{.columns = {"file", "layout", "algorithm", "named", "problem", "title", "dimension", "budget", "runs",
                              "failed", "marks", "numbers", "mean_value", "mean_error"}};
    for (auto& [key, cell] : archive_.cells) {
      const uint64_t marks = align_traces(cell);
      const Source& source = sources_.at(key);
      std::vector<double> values;
      std::vector<double> errors;
      for (const auto& [seed, run] : cell.runs) {
        if (!run.failed()) values.push_back(run.best_value);
        if (!run.failed()) errors.push_back(run.error);
      }
      reading.rows.push_back({printable(source.file), name_of(source.layout), key.algorithm, printable(source.name),
                              key.problem, titles_[key.problem], key.dimension, cell.budget,
                              cell.is_summary() ? cell.summary_runs : uint64_t{cell.runs.size()},
                              uint64_t{cell.runs.size() - values.size()}, marks,
                              source.quantity == Quantity::errors ? "errors" : "values", mean_of(values),
                              mean_of(errors)});
    }
    return {std::move(archive_), std::move(reading)};
  }

 private:
  struct Known {
    std::string id;
    std::shared_ptr<const Problem> problem;  ///< Null if the catalog lacks it.
    bool is_built_in = false;
  };
  struct Source {
    std::string file, name;
    Layout layout;
    Quantity quantity;
  };

  /// Names that differ only in letter case are one name, in its first spelling.
  static const std::string& spelling(std::map<std::string, std::string>& known, const std::string& name) {
    check_label(name);
    return known.try_emplace(lower_case(name), name).first->second;
  }

  const Known& known_problem(const CellKey& cell) {
    const auto [place, is_new] = problems_.try_emplace({"", cell.problem, cell.dimension});
    if (!is_new || !is_in_catalog(cell.problem, catalog_)) return place->second;
    const std::vector<ChosenFunction> chosen = catalog_.functions(parse_choice(cell.problem));
    if (chosen.size() != 1)
      refuse("{} is not one function; name it as in {}", in_quotes(cell.problem), chosen.front().id());
    const Function& function = *chosen.front().function;
    const uint64_t dimension =
        cell.dimension == 0 && function.dimensions.is_fixed() ? function.dimensions.usual : cell.dimension;
    if (dimension == 0) refuse("the dimension is not stated; pass --dimension");
    // As in a sweep, --dimension is for the functions that have a choice.
    const bool is_overruled = function.dimensions.is_fixed() && rules_.dimension != 0;
    if (!function.dimensions.allow(dimension) && !is_overruled)
      refuse("{} has no dimension {}; allowed: {}", cell.problem, dimension, function.dimensions.describe());
    titles_[chosen.front().id()] = shortened(function.title, 32);
    return place->second = {chosen.front().id(),
                            function.make(is_overruled ? function.dimensions.usual : dimension, chosen.front().options),
                            chosen.front().origin == Origin::built_in};
  }

  void settle_quantity(Finding& found) const {
    if (rules_.quantity == Quantity::unstated) return;
    const bool is_certain = found.quantity != Quantity::unstated && !found.is_quantity_assumed;
    if (is_certain && found.quantity != rules_.quantity) {
      refuse("the file says that it holds {}",
             found.quantity == Quantity::errors ? "errors; leave out --values" : "values; leave out --errors");
    }
    found.quantity = rules_.quantity;
    found.is_quantity_assumed = false;
  }

  /// A problem of the catalog brings its exact name, its optimum and its direction.
  static void take_problem(const Known& known, Finding& found) {
    Cell& cell = found.cell;
    const ProblemInfo& info = known.problem->info();
    if (found.layout == Layout::coco && std::abs(cell.optimum - info.optimum) > 1e-6) {
      refuse(
          "the log has the optimum {}, and {} has {}, so they are not the same function; name it otherwise with --map",
          cell.optimum, known.id, info.optimum);
    }
    cell.problem = known.id;
    cell.dimension = known.problem->dimension();
    if (!std::isnan(info.optimum)) cell.optimum = info.optimum;
    if (!std::isnan(info.optimum) || info.maximise) cell.direction = info.maximise ? "maximise" : "minimise";
    if (found.layout == Layout::ioh && !found.is_exported && known.is_built_in) check_point(*known.problem, found);
  }

  /// A logged point shows whether the function is Rookery's, and whether its number is a value or an error.
  static void check_point(const Problem& problem, Finding& found) {
    if (found.x.size() != problem.dimension() || !std::isfinite(found.run.best_value)) return;
    for (size_t j = 0; j < found.x.size(); ++j) {
      // Outside the box, programs differ in their penalties.
      if (!(found.x[j] >= problem.info().box.lower()[j] && found.x[j] <= problem.info().box.upper()[j])) return;
    }
    double value = 0;
    Vector point(found.x.size());
    for (size_t j = 0; j < found.x.size(); ++j) point[j] = found.x[j];
    Objective(problem).evaluate(ConstRow(point), &value);
    const double logged = found.run.best_value;
    const auto fits = [&](double number) { return std::abs(number - logged) <= 0.01 * (1 + std::abs(logged)); };
    const bool fits_error = fits(found.cell.error_of(value));
    if (found.quantity == Quantity::unstated && fits_error != fits(value))
      found.quantity = fits_error ? Quantity::errors : Quantity::values;
    if (found.quantity == Quantity::errors ? fits_error : fits(value)) return;
    refuse(
        "the log has {} at its best point, where {} has the value {} and the error {}, so they are not the same "
        "function; name it otherwise, as in --map {}=other",
        logged, found.cell.problem, value, found.cell.error_of(value), found.cell.problem);
  }

  void cut_at_budget(Finding& found) {
    if (found.run.evaluations <= found.cell.budget) return;
    ++cut_runs_;
    found.run.evaluations = found.cell.budget;
    if (found.course.begin()->first > found.cell.budget) refuse("the log starts after the budget; raise --budget");
    found.course.erase(found.course.upper_bound(found.cell.budget), found.course.end());
    if (found.run.best_value == found.course.rbegin()->second) return;
    found.run.best_value = found.course.rbegin()->second;
    found.run.last_improvement = 0;
    std::ranges::fill(found.x, not_a_number);
  }

  static double value_of(const Finding& found, double number) {
    const Cell& cell = found.cell;
    return found.quantity != Quantity::errors ? number
           : cell.maximises()                 ? cell.optimum - number
                                              : cell.optimum + number;
  }
  static double error_of(const Finding& found, double number) {
    return found.quantity == Quantity::errors ? number : found.cell.error_of(number);
  }

  static void complete_run(Finding& found) {
    const Cell& cell = found.cell;
    Run& run = found.run;
    const double given = run.best_value;
    const double stated = std::exchange(run.error, not_a_number);
    if (std::isnan(given) && !run.failed()) run.failure = "imported as failed";
    if (run.evaluations == 0 && !(run.failed() && !run.ending.empty())) run.evaluations = cell.budget;
    if (!run.failed() || (run.ending != "crash" && run.ending != "timeout")) run.infer_ending(cell.budget);
    if (cell.is_summary()) run.ending = "summary";
    if (run.failed()) return;
    run.best_value = std::isnan(found.exact_value) ? value_of(found, given) : found.exact_value;
    if (is_of_constrained_competition(cell.problem)) run.tolerance = 0;
    if (!run.is_feasible()) return;
    run.error = error_of(found, given);
    const double slack = (cell.is_summary() ? 5e-3 : 1e-3) * std::abs(cell.optimum) + 1e-8;  // For rounded digits.
    if (run.error < -slack && !found.is_exported) {
      if (found.quantity == Quantity::errors)
        refuse("the error {} on {} is negative; if the file holds function values, pass --values", given,
               printable(cell.problem));
      refuse(
          "{} is better than the optimum of {}, {}; if the file holds errors, pass --errors, and else check that it "
          "is the same function",
          given, printable(cell.problem), cell.optimum);
    }
    if (std::isnan(stated)) return;
    if (std::abs(stated - run.error) > slack + 1e-3 * std::abs(stated)) {
      refuse("the error {} does not fit best_value, which is {} from the optimum; correct one, or remove the column",
             stated, run.error);
    }
    run.error = stated;
  }

  std::vector<uint64_t> marks_of(Finding& found) const {
    std::vector<uint64_t> marks = std::move(found.marks);
    if (marks.empty()) {
      const auto known = std::ranges::find_if(problems_, [&](const auto& entry) {
        return entry.second.id == found.cell.problem && entry.second.problem->dimension() == found.cell.dimension;
      });
      const uint64_t budget = std::max<uint64_t>(found.cell.budget, 1);
      return known != problems_.end() ? checkpoints(known->second.problem->info(), budget)
                                      : checkpoints({.box = Box(1, 0, 1)}, budget);
    }
    std::ranges::sort(marks);
    marks.erase(std::unique(marks.begin(), marks.end()), marks.end());
    return marks;
  }

  /// A target counts as reached at the first evaluation at which the file shows it to be.
  Trace trace_of(Finding& found, Run& run) const {
    const Course course = std::move(found.course);
    const double last = course.rbegin()->second;
    const auto value_at = [&](double number) {
      return number == last && !std::isnan(found.exact_value) ? found.exact_value : value_of(found, number);
    };
    const std::vector<double>& targets = error_targets();
    Trace trace;
    trace.evaluations = marks_of(found);
    for (const uint64_t mark : trace.evaluations) {
      const auto after = course.upper_bound(mark);
      trace.best.push_back(after == course.begin() ? not_a_number : value_at(std::prev(after)->second));
    }
    for (const auto& [evaluations, number] : course) {
      while (trace.hit_values.size() < targets.size() && error_of(found, number) <= targets[trace.hit_values.size()]) {
        trace.hit_evaluations.push_back(std::max<uint64_t>(evaluations, 1));
        trace.hit_values.push_back(value_at(number));
      }
      if (run.last_improvement == 0 && number == last) run.last_improvement = evaluations;
    }
    trace.hit_evaluations.resize(targets.size(), 0);
    trace.hit_values.resize(targets.size(), not_a_number);
    if (run.solved_at == 0) run.solved_at = trace.hit_evaluations.back();
    if (found.x.size() == found.cell.dimension) trace.x = std::move(found.x);
    return trace;
  }

  /// The runs of a cell are stored as one array, so a failed one gets a blank curve. Returns the number of marks.
  uint64_t align_traces(StoredCell& cell) const {
    Trace blank;
    for (const auto& [seed, run] : cell.runs) {
      if (!run.source) continue;
      const Trace& trace = traces_->traces[run.position];
      if (blank.evaluations.empty()) blank.evaluations = trace.evaluations;
      blank.x.resize(std::max(blank.x.size(), trace.x.size()), not_a_number);
    }
    if (blank.evaluations.empty()) return 0;
    blank.best.assign(blank.evaluations.size(), not_a_number);
    blank.hit_evaluations.assign(error_targets().size(), 0);
    blank.hit_values.assign(error_targets().size(), not_a_number);
    for (auto& [seed, run] : cell.runs) {
      if (!run.source && run.failed()) {
        run.source = traces_;
        run.position = traces_->traces.size();
        traces_->traces.push_back(blank);
      }
      if (!run.source || traces_->traces[run.position].evaluations != blank.evaluations)
        refuse("the runs of {} do not all have curves at the same marks; import them under two labels",
               cell.describe());
      traces_->traces[run.position].x.resize(blank.x.size(), not_a_number);
    }
    return blank.evaluations.size();
  }

  const Catalog& catalog_;
  const ImportRules& rules_;
  Archive archive_;
  std::shared_ptr<ImportedTraces> traces_ = std::make_shared<ImportedTraces>();
  std::map<CellKey, Known> problems_;
  std::map<CellKey, Source> sources_;
  std::map<std::string, std::string> algorithm_spellings_, problem_spellings_, titles_;
  std::map<std::pair<std::string, uint64_t>, uint64_t> longest_runs_;  ///< By algorithm and dimension.
  std::map<std::tuple<std::string, Quantity, bool>, QuantitySigns> signs_;
  std::set<std::string> assumed_budgets_;
  size_t cut_runs_ = 0;
};

}  // namespace

std::string Finding::place() const { return line ? fmt::format("{}, line {}", file, *line + 1) : file; }

Imported collect(Findings findings, const Catalog& catalog, const ImportRules& rules) {
  supply_keys(findings, rules);
  const std::vector<std::string> names = resolve_problem_names(findings, catalog, rules);
  Collector collector(catalog, rules);
  for (Finding& found : findings) within(found.place(), [&] { collector.identify(found); });
  collector.judge_quantities();
  for (size_t i = 0; !findings.empty(); findings.pop_front(), ++i)
    within(findings.front().place(), [&] { collector.add(findings.front(), names[i]); });
  return collector.finish();
}

}  // namespace rookery::importing
