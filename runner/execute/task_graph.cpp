// The task graph:  lazy source -> limiter -> parallel runs -> one serial writer
//                                    ^-------------------------------'
#include "runner/execute/task_graph.hpp"

#include <oneapi/tbb/flow_graph.h>

#include <mutex>

#include "algorithms/former.hpp"
#include "core/run.hpp"
#include "runner/execute/split_problem.hpp"
#include "runner/support/machine.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/threads.hpp"

namespace rookery {

RunRecord perform(const Task& task, const std::atomic<bool>& stop, const std::atomic<size_t>* idle_threads) {
  constexpr size_t longest_reason = 400;
  const PlannedCell& cell = *task.cell;
  const Stopwatch watch;
  const std::string_view problem_id = cell.problem_definition.empty() ? std::string_view(cell.problem) : "";
  std::optional<SplitProblem> split;
  if (idle_threads != nullptr) split.emplace(*cell.instance, *idle_threads);
  std::optional<Algorithm> former;
  if (task.is_former) former.emplace(*cell.chosen->algorithm).run = former_version(cell.chosen->algorithm->name)->run;
  RunResult result = perform({former ? *former : *cell.chosen->algorithm, cell.chosen->settings,
                              split ? *split : *cell.instance, problem_id, task.seed, cell.budget},
                             stop);
  const std::string reason = printable(shortened(result.failure, longest_reason));
  return {cell, {result.outcome, task.seed, watch.seconds(), 0, reason}, std::move(result.trace)};
}

void run_tasks(const TaskSource& next, const RunSink& keep, size_t threads, std::atomic<bool>& stop) {
  namespace flow = tbb::flow;
  using Finished = std::shared_ptr<const RunRecord>;

  struct Turn {};
  std::mutex taking;
  std::atomic<bool> is_exhausted = false;
  const auto take = [&] {
    const std::scoped_lock lock(taking);
    const std::optional<Task> task = stop || is_exhausted ? std::nullopt : next();
    is_exhausted = !task;
    return task;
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
      const std::optional<Task> task = take();
      if (!task) return nullptr;
      --idle;
      auto record = std::make_shared<const RunRecord>(perform(*task, stop, threads > 1 ? &idle : nullptr));
      ++idle;
      return stop ? nullptr : record;
    });
    // Without the priority, a finished run could wait unsaved while every thread is in a long one.
    flow::function_node<Finished> writer(
        graph, flow::serial,
        [&](const Finished& record) {
          try {
            if (record) keep(*record);
          } catch (...) {
            stop = true;
            throw;
          }
          return flow::continue_msg{};
        },
        flow::node_priority_t{1});

    flow::make_edge(source, limiter);
    flow::make_edge(limiter, runs);
    flow::make_edge(runs, writer);
    flow::make_edge(writer, limiter.decrementer());
    source.activate();
    graph.wait_for_all();
  });
}

}  // namespace rookery
