#include "runner/execute/progress.hpp"

#include <algorithm>
#include <cmath>

#include "runner/support/messages.hpp"

namespace rookery {

Progress::Progress(const std::vector<Task>& tasks, const CostGuess& cost) : cost_(cost), total_runs_(tasks.size()) {
  for (const Task& task : tasks) total_cost_ += cost(task);
}

void Progress::start(const Team& team) {
  const std::scoped_lock lock(mutex_);
  for (const Task& task : team) running_.push_back({task, team.size()});
}

void Progress::finish(const RunRecord& record) {
  const std::scoped_lock lock(mutex_);
  const auto run = std::ranges::find_if(running_, [&](const Running& each) {
    return each.task.seed == record.run.seed && static_cast<const CellKey&>(*each.task.cell) == record.cell;
  });
  if (run == running_.end()) throw std::logic_error("a run has finished that was not started");
  const Task task = run->task;
  running_.erase(run);
  ++done_;
  done_cost_ += cost_(task);
  evaluations_ += real(record.run.evaluations);
  if (record.run.failed()) return;
  for (Totals* totals : {&by_cell_[task.cell], &by_algorithm_[task.cell->chosen.get()]}) {
    totals->seconds += record.run.seconds;
    totals->cost += cost_(task);
  }
}

double Progress::usual_seconds(const Task& task) const {
  const auto by = [&](const auto& totals, const auto* key) {
    const auto found = totals.find(key);
    return found == totals.end() ? not_a_number : found->second.seconds / found->second.cost * cost_(task);
  };
  return by_cell_.contains(task.cell) ? by(by_cell_, task.cell) : by(by_algorithm_, task.cell->chosen.get());
}

std::string Progress::slow_run() const {
  constexpr double factor = 10;
  constexpr double factor_over_guess = 1000;  // The guess is for compiled code.
  constexpr double shortest_seconds = 1.5;
  const std::scoped_lock lock(mutex_);
  for (const Running& run : running_) {  // The oldest comes first.
    const double seconds = run.watch.seconds() / real(run.team_size);
    if (seconds < shortest_seconds) continue;
    const double usual = usual_seconds(run.task);
    if (seconds < (std::isnan(usual) ? factor_over_guess * cost_(run.task) : factor * usual)) continue;
    return fmt::format("{}, seed {} has run for {}{}", run.task.cell->describe(), run.task.seed,
                       format_duration(seconds), std::isnan(usual) ? "" : "; others took " + format_duration(usual));
  }
  return {};
}

std::string Progress::rate() const {
  const double rate = evaluations_ / watch_.seconds();
  if (rate >= 1e6) return fmt::format("{:.1f}M evaluations/s", rate / 1e6);
  return rate >= 1e3 ? fmt::format("{:.1f}k evaluations/s", rate / 1e3) : fmt::format("{:.1f} evaluations/s", rate);
}

SweepProgress Progress::now(SweepProgress::Stage stage) const {
  const std::string slow = slow_run();
  const std::scoped_lock lock(mutex_);
  const double share = total_runs_ == 0 ? 1 : std::min(done_cost_ / total_cost_, 1.0);
  const double seconds = watch_.seconds();
  std::string text = fmt::format("{}/{} runs", done_, total_runs_);
  if (!slow.empty()) {
    text += "; " + slow;
  } else if (share > 0) {
    text += fmt::format(", {}, {} left", rate(), format_duration(std::max(seconds * (1 - share) / share, 1.0)));
  }
  return {stage, done_, total_runs_, share, seconds, text};
}

}  // namespace rookery
