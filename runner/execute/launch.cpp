#include "runner/execute/launch.hpp"

#include <set>
#include <thread>

#include "core/hash.hpp"
#include "runner/execute/cluster.hpp"
#include "runner/execute/run_saver.hpp"
#include "runner/execute/schedule.hpp"
#include "runner/plan/memory.hpp"
#include "runner/support/interrupt.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/ticker.hpp"

namespace rookery {
namespace {

Launch launch_of(const Plan& plan) {
  std::set<uint64_t> checksums;
  for (const PlannedCell& cell : plan.cells) checksums.insert(cell.instance->info().data_checksum);
  checksums.erase(0);
  Hash all;
  for (const uint64_t checksum : checksums) all.add(checksum);
  Launch launch = Launch::begin(plan.resolved_sweep);
  if (!checksums.empty()) launch.data_checksum = fmt::format("{:016x}", all.value());
  return launch;
}

std::string build_of(const Launch& launch) {
  return printable(fmt::format("Rookery {} ({}) on {}", launch.version, launch.commit, launch.simd_target));
}

void announce_other_builds(const Archive& archive, const Launch& now) {
  std::set<std::string> others;
  for (const auto& [id, earlier] : archive.launches) {
    if (!earlier.simd_target.empty()) others.insert(build_of(earlier));  // An import has none.
  }
  others.erase(build_of(now));
  if (others.empty()) return;
  tell("note: going on with {}; earlier runs are from {}. Each run's launch is in /runs and /provenance.",
       build_of(now), join({others.begin(), others.end()}));
}

/// The missing runs of a plan, on their way into the archive.
class Session {
 public:
  Session(const Plan& plan, std::vector<Task> tasks, const LaunchOptions& options)
      : plan_(plan),
        options_(options),
        tasks_(std::move(tasks)),
        progress_(tasks_.size(), order_and_weigh(), options.quiet) {}

  LaunchSummary run(ArchiveWriter& writer, const Launch& launch) {
    try {
      RunSaver saver(writer, launch, progress_);
      work(saver, launch);
      saver.conclude();
      failed_ = saver.failed();
    } catch (const InputError&) {
      throw;
    } catch (const std::exception& error) {
      progress_.clear();
      throw std::runtime_error(fmt::format(
          "{}. The runs saved so far are safe; remove the cause and run the same command again", error.what()));
    }
    if (progress_.done() < tasks_.size() || (options_.cluster != nullptr && stop_)) throw Interrupted(how_to_resume());
    if (!options_.quiet)
      tell("Finished {} in {} ({}): {}", counted(tasks_.size(), "run"), format_duration(progress_.seconds()),
           progress_.rate(), options_.output);
    if (failed_ > 0)
      tell("{} failed. `rookery inspect` gives the reasons; the same command tries them again.",
           counted(failed_, "run"));
    return {tasks_.size(), failed_};
  }

 private:
  /// Returns the total cost.
  double order_and_weigh() {
    const CostGuess cost(tasks_);
    order_by_cost(tasks_, cost);
    double total = 0;
    for (const Task& task : tasks_) total += costs_.try_emplace(*task.cell, cost(task)).first->second;
    return total;
  }

  std::string how_to_resume() const {
    return fmt::format("Interrupted after {} of {}, which are saved in {}. To resume, run the same command again.",
                       progress_.done(), counted(tasks_.size(), "run"), options_.output);
  }

  /// Runs `work`; if that throws, everything stops, and the first failure is kept.
  void guarded(const std::function<void()>& work) {
    try {
      work();
    } catch (...) {
      if (!has_failed_.exchange(true)) failure_ = std::current_exception();
      stop_ = true;
    }
  }

  /// Five times a second.
  void tick(RunSaver& saver) {
    constexpr int ticks_of_patience = 5;
    saver.sync();
    progress_.show();
    if (!stop_ || has_failed_ || ++ticks_since_stop_ < ticks_of_patience) return;
    // A run is deep in one evaluation or one step, and cannot be asked to return.
    saver.conclude();
    tell("{}", how_to_resume());
    exit_as_interrupted();
  }

  void work(RunSaver& saver, const Launch& own) {
    std::atomic<size_t> next = 0;
    const RankService service{[&]() -> std::optional<Task> {
                                const size_t i = next++;
                                return i < tasks_.size() ? std::optional(tasks_[i]) : std::nullopt;
                              },
                              [&](const RunRecord& record) { saver.keep(record, costs_.at(record.cell)); },
                              [&](const Launch& other) {
                                if (other.end.empty() && build_of(other) != build_of(own))
                                  tell("note: a rank runs {}", build_of(other));
                                saver.enrol(other);
                              }};
    {
      const Ticker ticker(std::chrono::milliseconds(200), [&] { guarded([&] { tick(saver); }); });
      std::jthread server;
      if (options_.cluster != nullptr)
        server = start_thread(
            [&] { guarded([&] { serve_ranks(*options_.cluster, plan_, options_.shard, service, stop_); }); });
      guarded([&] { run_tasks(service.next, service.keep, options_.thread_count(), stop_); });
    }
    if (failure_) std::rethrow_exception(failure_);
  }

  const Plan& plan_;
  const LaunchOptions& options_;
  StopOnSignal signals_;
  std::atomic<bool>& stop_ = signals_.flag();
  std::vector<Task> tasks_;
  std::map<CellKey, double> costs_;
  Progress progress_;
  std::atomic<bool> has_failed_ = false;
  std::exception_ptr failure_;
  int ticks_since_stop_ = 0;
  uint64_t failed_ = 0;
};

LaunchSummary launch_on_archive(const Plan& plan, const LaunchOptions& options) {
  ArchiveWriter writer(options.output, options.locks);
  std::vector<Task> tasks = missing_tasks(plan, writer.archive(), options.shard);
  const size_t stored = writer.archive().run_count();
  if (tasks.empty() && stored > 0) {
    const RankService closed{[] { return std::nullopt; }, {}, [](const Launch&) {}};
    if (options.cluster != nullptr)
      serve_ranks(*options.cluster, plan, options.shard, closed, std::atomic<bool>(false));
    writer.finish();
    if (!options.quiet) tell("Nothing to do: {} has every run of this sweep.", options.output);
    return {};
  }
  std::vector<const CellKey*> cells;
  for (const PlannedCell& cell : plan.cells) cells.push_back(&cell);
  writer.prepare_for(cells);
  const Launch launch = launch_of(plan);
  announce_other_builds(writer.archive(), launch);
  if (!options.quiet) {
    tell("{} to do on {}{} ({}){}.", counted(tasks.size(), "run"),
         options.cluster != nullptr && options.cluster->size() > 1
             ? fmt::format("{} ranks, this one with ", options.cluster->size())
             : "",
         counted(options.thread_count(), "thread"), launch.simd_target,
         stored > 0 ? fmt::format("; {} has {} already", options.output, stored) : "");
  }
  return Session(plan, std::move(tasks), options).run(writer, launch);
}

}  // namespace

size_t LaunchOptions::thread_count() const { return threads != 0 ? threads : usable_cores(); }

LaunchSummary launch(const Plan& plan, const LaunchOptions& options) {
  reserve_standard_streams();
  require_memory_for_runs(plan, options.thread_count());
  if (options.cluster == nullptr) return launch_on_archive(plan, options);
  LaunchSummary summary;
  if (options.cluster->rank() == 0) {
    summary = launch_on_archive(plan, options);
  } else {
    work_for_rank_zero(*options.cluster, plan, options.shard, options.thread_count());
  }
  options.cluster->finish();
  return summary;
}

}  // namespace rookery
