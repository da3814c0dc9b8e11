#include "runner/execute/split_problem.hpp"

#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

#include <algorithm>

#include "runner/support/machine.hpp"

namespace rookery {

void SplitProblem::evaluate(const Points& points, double* values, Workspace& workspace) const {
  constexpr int batches_to_time = 3;
  constexpr double shortest_slice = 8e-6;  // Seconds. Handing a slice to another thread takes about a third of that.
  const size_t idle = points.rows() > 1 ? idle_threads_.load(std::memory_order_relaxed) : 0;
  if (idle > 0 && timed_batches_ < batches_to_time) {
    const Stopwatch watch;
    whole_.evaluate(points, values, workspace);
    seconds_a_point_ = std::min(seconds_a_point_, watch.seconds() / real(points.rows()));
    ++timed_batches_;
    return;
  }
  if (idle > 0 && workspace.is_pure()) {
    const auto affordable = static_cast<size_t>(seconds_a_point_ * real(points.rows()) / shortest_slice);
    const size_t slices = std::min({idle + 1, points.rows(), affordable});
    if (slices > 1 && evaluate_in_slices(slices, points, values, workspace)) return;
  }
  whole_.evaluate(points, values, workspace);
}

bool SplitProblem::evaluate_in_slices(size_t slices, const Points& points, double* values, Workspace& workspace) const {
  while (workspaces_.size() < slices) workspaces_.push_back(make_workspace());
  const auto evaluate_slice = [&](size_t slice) {
    const size_t first = points.rows() * slice / slices;
    const size_t count = points.rows() * (slice + 1) / slices - first;
    Workspace& own = workspaces_[slice];
    if (own.constraints.rows() < count) own.constraints = Matrix(count, info().all_constraints());
    whole_.evaluate(points.slice(first, count), values + first, own);
    if (info().all_constraints() > 0)
      copy(own.constraints.first(count), Rows(workspace.constraints).slice(first, count));
  };
  // Isolated, so that this thread does not start another run while it waits.
  tbb::this_task_arena::isolate(
      [&] { tbb::parallel_for(size_t{0}, slices, evaluate_slice, tbb::simple_partitioner()); });
  return std::ranges::none_of(workspaces_, [](const Workspace& own) { return own.noise.has_drawn(); });
}

}  // namespace rookery
