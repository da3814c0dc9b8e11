#include "runner/execute/session.hpp"

#include "runner/execute/cluster.hpp"
#include "runner/execute/teams.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/monitoring.hpp"
#include "runner/support/ticker.hpp"

namespace rookery {

using Stage = SweepProgress::Stage;

Session::Session(const Plan& plan, std::vector<Task> tasks, const LaunchOptions& options)
    : plan_(plan), options_(options), tasks_(std::move(tasks)), cost_(tasks_), progress_(tasks_, cost_) {
  order_by_cost(tasks_, cost_);
}

LaunchSummary Session::run(RunSaver& saver, const Launch& own) {
  Monitoring::send(progress_.now(Stage::started));
  guarded([&] {
    saver.enrol(own);
    work(saver, own);
    if (!has_failed_) saver.conclude(progress_.now(Stage::ended).done == tasks_.size());
  });
  const SweepProgress end = progress_.now(Stage::ended);
  Monitoring::send(end);
  try {
    if (failure_) std::rethrow_exception(failure_);
  } catch (const InputError&) {
    throw;
  } catch (const std::exception& error) {
    throw std::runtime_error(fmt::format(
        "{}. The runs saved so far are safe; remove the cause and run the same command again", error.what()));
  }
  if (end.done < end.total || (options_.cluster != nullptr && stop_)) throw Interrupted(how_to_resume());
  if (!options_.quiet) {
    tell("Finished {} in {} ({}): {}", counted(end.total, "run"), format_duration(end.seconds), progress_.rate(),
         options_.output);
  }
  if (saver.failed() > 0) {
    tell("{} failed. `rookery inspect` gives the reasons; the same command tries them again.",
         counted(saver.failed(), "run"));
  }
  return {end.total, saver.failed()};
}

void Session::work(RunSaver& saver, const Launch& own) {
  Teams teams(tasks_, cost_, options_.thread_count(),
              options_.cluster != nullptr || options_.compares_times ? 1 : largest_team());
  const RankService service{[&] {
                              Team team = teams.next();
                              progress_.start(team);
                              return team;
                            },
                            [&](const RunRecord& record) {
                              saver.keep(record);
                              progress_.finish(record);
                            },
                            [&](const Launch& other) {
                              if (other.end.empty() && other.build() != own.build())
                                tell("note: a rank runs {}", other.build());
                              saver.enrol(other);
                            }};
  const std::stop_callback on_stop(Monitoring::stop_token(), [this] { stop_ = true; });
  const Ticker ticker(std::chrono::milliseconds(50), [&] { guarded([&] { tick(saver); }); });
  std::jthread server;
  if (options_.cluster != nullptr) {
    server = start_thread([&] { guarded([&] { serve_ranks(plan_, options_, service, stop_); }); });
  }
  Performer performer(*plan_.catalog, options_.timeout, stop_);
  guarded([&] { run_tasks(service.next, performer, service.keep, options_.thread_count(), stop_); });
}

void Session::tick(RunSaver& saver) {
  constexpr int ticks_of_patience = 20;
  Monitoring::send(progress_.now(Stage::running));
  saver.sync();
  if (!stop_ || has_failed_ || ++ticks_since_stop_ != ticks_of_patience) return;
  // A run is deep in one evaluation or one step, and cannot be asked to return.
  saver.conclude(false);
  SweepProgress stuck = progress_.now(Stage::stuck);
  stuck.text = how_to_resume();
  Monitoring::send(stuck);
}

void Session::guarded(const std::function<void()>& step) {
  try {
    step();
  } catch (...) {
    if (!has_failed_.exchange(true)) failure_ = std::current_exception();
    stop_ = true;
  }
}

std::string Session::how_to_resume() const {
  const std::string slow = progress_.slow_run();
  return fmt::format("Interrupted after {} of {}, which are saved in {}. {}To resume, run the same command again.",
                     progress_.now(Stage::ended).done, counted(tasks_.size(), "run"), options_.output,
                     slow.empty() ? "" : "One lagged: " + slow + ". ");
}

}  // namespace rookery
