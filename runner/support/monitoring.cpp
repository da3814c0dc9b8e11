#include "runner/support/monitoring.hpp"

#include <utility>

namespace rookery {
namespace {

thread_local Monitoring* current_monitoring = nullptr;

}  // namespace

Monitoring::Monitoring(const Monitor& monitor) : monitor_(monitor), outer_(std::exchange(current_monitoring, this)) {}

Monitoring::~Monitoring() { current_monitoring = outer_; }

void Monitoring::send(const std::string& line) {
  if (current_monitoring == nullptr || !current_monitoring->monitor_.on_message) return;
  const std::scoped_lock lock(current_monitoring->mutex_);
  current_monitoring->monitor_.on_message(line);
}

void Monitoring::send(const SweepProgress& progress) {
  if (current_monitoring == nullptr || !current_monitoring->monitor_.on_progress) return;
  const std::scoped_lock lock(current_monitoring->mutex_);
  current_monitoring->monitor_.on_progress(progress);
}

std::stop_token Monitoring::stop_token() {
  return current_monitoring == nullptr ? std::stop_token() : current_monitoring->monitor_.stop;
}

std::function<void()> Monitoring::carried_into(std::function<void()> work) {
  return [monitoring = current_monitoring, work = std::move(work)] {
    current_monitoring = monitoring;
    work();
  };
}

}  // namespace rookery
