#include "core/registry.hpp"

namespace rookery {
namespace {

class PointProblem final : public Problem {
 public:
  PointProblem(const ProblemInfo& info, Registry::PointFunction value) : Problem(info), value_(std::move(value)) {}

  void evaluate(const Points& points, double* values, Workspace& workspace) const override {
    for (size_t i = 0; i < points.rows(); ++i) {
      Row constraints = info().all_constraints() > 0 ? workspace.constraints[i] : Row(nullptr, 0);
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

}  // namespace rookery
