#include "runner/execute/performer.hpp"

#include <algorithm>

#include "algorithms/former.hpp"
#include "core/run.hpp"
#include "runner/execute/lockstep.hpp"
#include "runner/execute/point_sampler.hpp"
#include "runner/execute/split_problem.hpp"
#include "runner/external/resident.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/ticker.hpp"

namespace rookery {
namespace {

/// The record of a run of which nothing came back.
RunRecord lost_run(const Task& task, double seconds, const char* ending, std::string failure) {
  Recorder blank(task.cell->instance->info(), task.cell->budget);
  blank.close();
  return {*task.cell, {blank.outcome, task.seed, seconds, 0, std::move(failure), ending}, std::move(blank.trace)};
}

/// `view` stands for the cell's problem.
RunRecord perform_on(const Problem& view, const Task& task, const std::atomic<bool>& stop,
                     std::function<void()> on_start = {}) {
  constexpr size_t longest_reason = 400;
  constexpr size_t longest_note = 4000;
  const PlannedCell& cell = *task.cell;
  const std::string_view problem_id = cell.problem_origin == Origin::built_in ? std::string_view(cell.problem) : "";
  std::optional<Algorithm> former;
  if (task.is_former) former.emplace(*cell.chosen->algorithm).run = former_version(cell.chosen->algorithm->name)->run;
  std::optional<PointSampler> sampler;
  if (task.recording.samples_points()) sampler.emplace(cell, task.recording);
  RunResult result = perform({former ? *former : *cell.chosen->algorithm, cell.chosen->settings, view, problem_id,
                              task.seed, cell.budget, std::move(on_start), sampler ? &*sampler : nullptr,
                              task.recording.series, cell.chosen->handling, task.recording.marks},
                             stop);
  conclude_run(cell.instance, result, stop);
  // A problem cannot reach the run's note, so its details follow its reason after a blank line.
  if (const size_t gap = result.failure.find("\n\n"); gap != std::string::npos) {
    result.note = result.failure.substr(gap + 2) + (result.note.empty() ? "" : "\n" + result.note);
    result.failure.resize(gap);
  }
  const std::string reason = printable(shortened(result.failure, longest_reason));
  Run run{result.outcome, task.seed, result.seconds, 0, reason};
  run.infer_ending(cell.budget);
  run.note = valid_utf8(shortened(result.note, longest_note));
  std::erase(run.note, '\0');
  std::vector<NamedSeries>& series = result.trace.series;
  if (sampler) std::ranges::move(std::move(*sampler).finish(), std::back_inserter(series));
  std::ranges::sort(series, {}, &NamedSeries::name);
  if (run.failed()) {
    series.clear();
  } else {
    run.recorded = task.recording.spell();
  }
  return {cell, std::move(run), std::move(result.trace)};
}

}  // namespace

RunRecord perform_here(const Task& task, const std::atomic<bool>& stop, const std::atomic<size_t>* idle_threads,
                       std::function<void()> on_start) {
  const Problem& problem = *task.cell->instance;
  if (idle_threads == nullptr) return perform_on(problem, task, stop, std::move(on_start));
  return perform_on(SplitProblem(problem, *idle_threads), task, stop, std::move(on_start));
}

Performer::~Performer() { Resident::dismiss_all(); }

RunRecord Performer::perform(const Task& task, const std::atomic<size_t>* idle_threads) {
  if (task.cell->runs_in_worker()) return perform_in_worker(task);
  if (task.cell->has_users_code() && timeout_ < infinity) return perform_within_limit(task, idle_threads);
  return perform_here(task, stop_, idle_threads);
}

std::vector<RunRecord> Performer::perform(const Team& team, const std::atomic<size_t>* idle_threads) {
  std::vector<RunRecord> records(team.size());
  if (team.size() == 1) {
    records.front() = perform(team.front(), idle_threads);
    return records;
  }
  Lockstep lockstep(*team.front().cell->instance, team.size());
  const Stopwatch watch;
  lockstep.run_all([&](size_t k) { records[k] = perform_on(lockstep, team[k], stop_); });
  const double seconds = watch.seconds();
  double evaluations = 0;
  for (const RunRecord& record : records) evaluations += real(record.run.evaluations);
  for (RunRecord& record : records)
    record.run.seconds = seconds * real(record.run.evaluations) / std::max(evaluations, 1.0);
  return records;
}

RunRecord Performer::perform_in_worker(const Task& task) {
  std::unique_ptr<Worker> worker = take_worker();
  const Stopwatch watch;
  TimeLimit limit(timeout_);
  if (std::optional<RunRecord> record = worker->perform(task, limit, stop_)) {
    const std::scoped_lock lock(mutex_);
    idle_workers_.push_back(std::move(worker));
    return std::move(*record);
  }
  if (stop_) return {};
  if (limit.is_over()) return timed_out(task);
  return lost_run(task, watch.seconds(), "crash", "its process " + worker->how_it_ended());
}

/// A program is killed when its run is stopped. Code in this process sees only that its budget is over.
RunRecord Performer::perform_within_limit(const Task& task, const std::atomic<size_t>* idle_threads) {
  TimeLimit limit(timeout_);
  std::atomic<bool> ends = false;
  const Ticker watch(std::chrono::milliseconds(20), [&] { ends = stop_ || limit.is_over() || ends; });
  RunRecord record = perform_here(task, ends, idle_threads, [&] { limit.start(); });
  return ends ? timed_out(task) : record;
}

RunRecord Performer::timed_out(const Task& task) const {
  return lost_run(task, timeout_, "timeout", fmt::format("it ran past the timeout of {:g} s", timeout_));
}

std::unique_ptr<Worker> Performer::take_worker() {
  std::unique_lock lock(mutex_);
  if (idle_workers_.empty()) {
    lock.unlock();
    return std::make_unique<Worker>(catalog_);
  }
  std::unique_ptr<Worker> worker = std::move(idle_workers_.back());
  idle_workers_.pop_back();
  return worker;
}

void Performer::dismiss_workers() {
  const std::scoped_lock lock(mutex_);
  for (const auto& worker : idle_workers_) worker->dismiss();
  idle_workers_.clear();
}

}  // namespace rookery
