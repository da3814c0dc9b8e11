// The task graph:  lazy source -> limiter -> parallel runs -> one serial writer
//                                    ^-------------------------------'
#include "runner/execute/task_graph.hpp"

#include <oneapi/tbb/flow_graph.h>

#include <algorithm>
#include <mutex>

#include "runner/support/threads.hpp"

namespace rookery {

void run_tasks(const TaskSource& next, Performer& performer, const RunSink& keep, size_t threads,
               std::atomic<bool>& stop) {
  namespace flow = tbb::flow;
  using Finished = std::shared_ptr<const std::vector<RunRecord>>;

  struct Turn {};
  std::mutex taking;
  std::atomic<bool> is_exhausted = false;
  const auto take = [&] {
    const std::scoped_lock lock(taking);
    Team team = stop || is_exhausted ? Team{} : next();
    is_exhausted = team.empty();
    return team;
  };

  const auto stop_on_failure = [&](const auto& step) {
    try {
      step();
    } catch (...) {
      stop = true;
      throw;
    }
  };

  run_on_threads(threads, [&] {
    std::atomic<size_t> idle = threads;
    flow::graph graph;
    // The source gives turns. A turn takes its task only once it has a thread, so that the order holds and no rank
    // of a cluster sits on tasks that another could do.
    flow::input_node<Turn> source(graph, [&](tbb::flow_control& control) {
      if (stop || is_exhausted) control.stop();
      return Turn{};
    });
    flow::limiter_node<Turn> limiter(graph, 2 * threads);
    flow::function_node<Turn, Finished> runs(graph, threads, [&](Turn /*turn*/) -> Finished {
      Finished records;
      stop_on_failure([&] {
        const Team team = take();
        if (team.empty()) return;
        --idle;
        records = std::make_shared<std::vector<RunRecord>>(performer.perform(team, threads > 1 ? &idle : nullptr));
        ++idle;
      });
      return stop ? nullptr : records;
    });
    // Without the priority, a finished run could wait unsaved while every thread is in a long one.
    flow::function_node<Finished> writer(
        graph, flow::serial,
        [&](const Finished& records) {
          if (records) stop_on_failure([&] { std::ranges::for_each(*records, std::cref(keep)); });
          return flow::continue_msg{};
        },
        flow::node_priority_t{1});

    flow::make_edge(source, limiter);
    flow::make_edge(limiter, runs);
    flow::make_edge(runs, writer);
    flow::make_edge(writer, limiter.decrementer());
    source.activate();
    graph.wait_for_all();
    performer.dismiss_workers();
  });
}

}  // namespace rookery
