#include "runner/execute/estimate.hpp"

#include <algorithm>
#include <cmath>

#include "core/series_log.hpp"
#include "runner/execute/performer.hpp"
#include "runner/execute/schedule.hpp"
#include "runner/plan/sampling.hpp"
#include "runner/support/machine.hpp"

namespace rookery {
namespace {

constexpr size_t trials = 60;
constexpr double seconds_for_trials = 2;
constexpr double seconds_a_trial = 0.01;
constexpr double seconds_to_store_a_cell = 5e-4;
constexpr double seconds_to_store_a_run = 1e-4;
constexpr double seconds_a_sampled_coordinate = 15e-9;
constexpr double seconds_to_store_a_value = 4e-7;
constexpr double bytes_a_stored_value = 7.5;

RunRecord shortened_run(Performer& performer, const Task& task, double guessed_seconds) {
  PlannedCell cell = *task.cell;
  const double affordable = real(cell.budget) * seconds_a_trial / guessed_seconds;
  cell.budget = static_cast<uint64_t>(std::min(std::max(affordable, 100.0), real(cell.budget)));
  return performer.perform({&cell, task.seed, false, {.series = task.recording.series}});
}

/// The share of a curve's numbers that repeat no neighbour; the others compress to almost nothing.
double novelty(const std::vector<double>& numbers) {
  size_t changes = 1;
  for (size_t k = 1; k < numbers.size(); ++k) changes += numbers[k] == numbers[k - 1] || std::isnan(numbers[k]) ? 0 : 1;
  return real(changes) / real(numbers.size());
}

/// A model of the HDF5 file, in which small arrays are plain and larger ones compressed.
double bytes_of(const PlannedCell& cell, size_t runs, double curve_novelty, double hit_novelty) {
  const auto array = [runs](size_t columns, double kept) {
    const double plain = 8 * real(runs * columns);
    return 300 + (plain <= 8192 ? plain : 2500 + plain * (0.05 + 0.85 * kept));
  };
  const size_t marks = checkpoints(cell.instance->info(), cell.budget).size();
  const size_t targets = error_targets().size();
  return 1500 + 8 * real(marks + targets) + 50 * real(runs) + array(marks, curve_novelty) + array(cell.dimension, 1) +
         array(targets, hit_novelty) + array(targets, hit_novelty / 4);
}

}  // namespace

Estimate estimate(const Catalog& catalog, const std::vector<Task>& tasks, size_t threads) {
  const CostGuess guess(tasks);
  Estimate result;
  std::vector<Task> timed;
  std::map<const PlannedCell*, size_t> runs_of;
  double guessed = 0;
  double longest = 0;
  double series_values = 0;
  double sampled_coordinates = 0;
  for (const Task& task : tasks) {
    ++runs_of[task.cell];
    const Sampling sampling(*task.cell, task.recording);
    series_values += real(sampling.values);
    if (task.recording.diversity)
      sampled_coordinates += real(sampling.groups * sampling.group_size * task.cell->dimension);
    if (task.cell->problem_origin != Origin::built_in) continue;
    guessed += guess(timed.emplace_back(task));
    longest = std::max(longest, guess(task));
  }
  result.untimed_runs = tasks.size() - timed.size();

  // Trials fall evenly over the guessed time, in an order that covers the sweep even if they have to stop early.
  std::vector<double> passed;
  for (const Task& task : timed) passed.push_back(guess(task) + (passed.empty() ? 0 : passed.back()));
  const Stopwatch watch;
  const std::atomic<bool> never = false;
  Performer performer(catalog, seconds_for_trials, never);
  double done = 0;
  double factor = 0;
  double curve_novelty = 0;
  double hit_novelty = 0;
  double own_values = 0;
  for (size_t trial = 0; trial < std::min(trials, 3 * timed.size()) && watch.seconds() < seconds_for_trials;
       ++trial, ++done) {
    const double place = std::fmod(0.5 + real(trial) * 0.6180339887, 1) * guessed;
    const Task& task = timed[std::lower_bound(passed.begin(), passed.end() - 1, place) - passed.begin()];
    const RunRecord record = shortened_run(performer, task, guess(task));
    factor += record.run.seconds / guess(task) * real(task.cell->budget) / real(record.cell.budget);
    curve_novelty += novelty(record.trace.best);
    hit_novelty += novelty(record.trace.hit_values);
    const double stretch = real(task.cell->budget) / real(record.cell.budget);
    for (const NamedSeries& series : record.trace.series)
      own_values += std::min(stretch * real(series.values.size()), real(SeriesLog::most_values));
  }

  const auto mean = [done](double total, double otherwise) { return done > 0 ? total / done : otherwise; };
  result.seconds = mean(factor, 0) * std::max(guessed / real(std::min(threads, usable_cores())), longest) +
                   seconds_to_store_a_cell * real(runs_of.size()) + seconds_to_store_a_run * real(tasks.size());
  series_values += mean(own_values, 0) * real(tasks.size());
  result.seconds += seconds_a_sampled_coordinate * sampled_coordinates / real(std::min(threads, usable_cores())) +
                    seconds_to_store_a_value * series_values;
  result.bytes = 4000 + bytes_a_stored_value * series_values;
  for (const auto& [cell, runs] : runs_of)
    result.bytes += bytes_of(*cell, runs, mean(curve_novelty, 0.5), mean(hit_novelty, 0.3));
  return result;
}

}  // namespace rookery
