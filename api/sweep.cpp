// The functions of the public headers.
#include "api/sweep.hpp"
#include "runner/archive/archive.hpp"
#include "runner/execute/launch.hpp"
#include "runner/plan/sweep_file.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/monitoring.hpp"
#include "runner/support/progress_display.hpp"

namespace rookery {
namespace {

class PointProblem final : public Problem {
 public:
  PointProblem(const ProblemInfo& info, Registry::PointFunction value) : Problem(info), value_(std::move(value)) {}

  void evaluate(const Points& points, double* values, Workspace& workspace) const override {
    for (size_t i = 0; i < points.rows(); ++i) {
      Row constraints = info().constraints > 0 ? workspace.constraints[i] : Row(nullptr, 0);
      for (double& g : constraints) g = not_a_number;  // One that is left unset must not pass as satisfied.
      values[i] = value_(points[i], constraints);
    }
  }

 private:
  Registry::PointFunction value_;
};

}  // namespace

void Registry::add_problem(const std::string& name, const ProblemInfo& info, PointFunction value) {
  std::shared_ptr<const Problem> problem = std::make_shared<PointProblem>(info, std::move(value));
  add_problem(
      {name, "", Dimensions::fixed(problem->dimension()), {}, [problem](size_t, const Settings&) { return problem; }});
}

uint64_t run_sweep(std::string_view sweep, const std::function<void(Registry&)>& extend, bool quiet) {
  ProgressDisplay display;
  const auto show = [&](const auto& news) { display.show(news); };
  const Monitor monitor = quiet ? Monitor{} : Monitor{.on_message = show, .on_progress = show};
  const Monitoring monitoring(monitor);
  const Sweep parsed = parse_sweep(sweep, "the sweep");
  if (parsed.output.empty()) refuse("the sweep names no archive; add output = \"results.h5\"");
  Catalog catalog;
  if (extend) extend(catalog);
  catalog.adopt(parsed);
  return launch(make_plan(parsed, catalog), {.output = parsed.output, .threads = parsed.threads, .quiet = quiet})
      .failed;
}

std::vector<RunSummary> read_runs(const std::string& archive) {
  const Archive stored = Archive::open(archive);
  std::vector<RunSummary> rows;
  for (const auto& [key, cell] : stored.cells) {
    for (const auto& [seed, run] : cell.runs)
      rows.push_back({run, key.algorithm, key.problem, key.dimension, seed, run.failure});
  }
  return rows;
}

}  // namespace rookery
