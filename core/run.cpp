#include "core/run.hpp"

#include <chrono>

#include "core/hash.hpp"
#include "core/series_log.hpp"

namespace rookery {
namespace {

const char* why_no_result(const Outcome& outcome) {
  if (outcome.evaluations == 0) return "the algorithm returned without evaluating a point";
  if (outcome.outside_evaluations == outcome.evaluations) return "every point that it evaluated was outside the bounds";
  return "no evaluation gave a number";
}

std::string weak_penalty() {
  return "The penalty was too weak: an infeasible point had the lowest cost. Add "
         ":handling=rules to the algorithm, which does not depend on the scale of the values, or raise its "
         ":penalty=1e9.";
}

}  // namespace

RunResult perform(const RunRequest& request, const std::atomic<bool>& stop) {
  // Defaults stay out of the identity, so that a parameter added in a later release changes no stream.
  Hash identity;
  identity.add_text(request.algorithm.name).add_text(request.settings.changes());
  identity.add_text(request.problem_id).add(request.problem.dimension()).add(request.seed);
  Random random(identity.value(), request.problem.dimension());
  Objective objective(request.problem, identity.add_text("noise").value(), &stop);
  Evaluator evaluator(objective, request.budget, stop, request.observer, request.handling);
  if (request.wants_marks) evaluator.keep_marks();

  std::string failure;
  Search search{request.problem.info().box, request.settings, random, evaluator};
  SeriesLog series;
  if (request.wants_series || request.algorithm.sourcing == Sourcing::own) search.series = &series;
  auto start = std::chrono::steady_clock::now();
  try {
    if (request.algorithm.prepare) {
      request.algorithm.prepare(stop);
      start = std::chrono::steady_clock::now();
    }
    if (request.on_start) request.on_start();
    request.algorithm.run(search);
    objective.finish();
  } catch (const std::bad_alloc&) {
    failure = "out of memory; lower the population, the dimension or the number of threads";
  } catch (const std::exception& error) {
    failure = *error.what() != '\0' ? error.what() : "an exception without a message";
  } catch (...) {
    failure = "an exception of unknown type";
  }
  if (failure.empty() && evaluator.has_weak_penalty())
    search.note += (search.note.empty() ? "" : "\n") + weak_penalty();
  Recorder record = std::move(evaluator).finish();
  for (NamedSeries& own : std::move(series).finish()) record.trace.series.push_back(std::move(own));
  if (failure.empty() && record.outcome.last_improvement == 0) failure = why_no_result(record.outcome);
  const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
  return {record.outcome, std::move(record.trace), failure, std::move(search.note), time.count()};
}

RunResult perform(const RunRequest& request) {
  const std::atomic<bool> never = false;
  return perform(request, never);
}

}  // namespace rookery
