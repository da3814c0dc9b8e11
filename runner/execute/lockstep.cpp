#include "runner/execute/lockstep.hpp"

namespace rookery {

Lockstep::Lockstep(const Problem& whole, size_t runs)
    : Problem(whole.info()),
      whole_(whole),
      requests_(runs),
      batch_(runs, dimension()),
      values_(runs),
      workspace_(make_workspace(runs)) {}

void Lockstep::run_all(const std::function<void(size_t)>& run) {
  std::exception_ptr failure;
  Fiber caller;
  std::vector<Fiber> fibers(requests_.size());
  for (size_t k = 0; k < fibers.size(); ++k) {
    const auto body = [&, k]() -> Fiber& {
      try {
        run(k);
      } catch (...) {
        failure = std::current_exception();
      }
      runs_.erase(runs_.begin() + static_cast<std::ptrdiff_t>(turn_));
      return runs_.empty() ? caller : take_turn();
    };
    fibers[k] = Fiber(body, k);
    runs_.push_back(&fibers[k]);
  }
  caller.switch_to(take_turn());
  if (failure) std::rethrow_exception(failure);
}

inline Fiber& Lockstep::take_turn() const {
  if (turn_ == runs_.size()) {
    evaluate_batch();
    turn_ = 0;
  }
  return *runs_[turn_];
}

void Lockstep::evaluate_batch() const {
  whole_.evaluate(batch_.first(runs_.size()), values_.data(), workspace_);
  for (size_t k = 0; k < runs_.size(); ++k) {
    *requests_[k].value = values_[k];
    if (info().all_constraints() > 0) requests_[k].workspace->constraints[0] = workspace_.constraints[k];
  }
}

void Lockstep::evaluate(const Points& points, double* values, Workspace& workspace) const {
  if (points.rows() != 1 || runs_.size() == 1) {
    whole_.evaluate(points, values, workspace);
    return;
  }
  batch_[turn_] = points[0];
  requests_[turn_] = {values, &workspace};
  Fiber& own = *runs_[turn_++];
  own.switch_to(take_turn());
}

}  // namespace rookery
