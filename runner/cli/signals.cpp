#include "runner/cli/signals.hpp"

#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>
#include <ctime>

namespace rookery::cli {
namespace {

constexpr std::array<int, 3> signals = {SIGINT, SIGTERM, SIGHUP};
std::array<struct sigaction, signals.size()> earlier_actions;
std::atomic<std::time_t> first_request;
std::atomic<bool> came_from_keyboard;

/// A later signal ends the program at once, which the journal survives. One that comes with the first does not
/// count: `timeout` and job schedulers signal both the process and its group.
void request_stop(int signal, siginfo_t* origin, void* /*context*/) {
  if (signal == SIGINT && origin->si_code == SI_KERNEL) came_from_keyboard = true;
  const std::time_t now = std::time(nullptr);
  if (first_request == 0) first_request = now;
  if (now > first_request + 1) exit_as_interrupted();
}

}  // namespace

void pass_on_keyboard_interrupt() {
  if (!came_from_keyboard) return;
  std::signal(SIGINT, SIG_DFL);
  std::raise(SIGINT);
}

void exit_as_interrupted() {
  pass_on_keyboard_interrupt();
  ::_exit(130);
}

SignalCatcher::SignalCatcher() {
  struct sigaction action{};
  action.sa_sigaction = request_stop;
  action.sa_flags = SA_RESTART | SA_SIGINFO | SA_NODEFER;
  for (size_t i = 0; i < signals.size(); ++i) {
    ::sigaction(signals[i], nullptr, &earlier_actions[i]);
    const bool under_nohup = signals[i] == SIGHUP && earlier_actions[i].sa_handler == SIG_IGN;
    if (!under_nohup) ::sigaction(signals[i], &action, nullptr);
  }
}

SignalCatcher::~SignalCatcher() {
  for (size_t i = 0; i < signals.size(); ++i) ::sigaction(signals[i], &earlier_actions[i], nullptr);
}

bool has_caught_signal() { return first_request != 0; }

}  // namespace rookery::cli
