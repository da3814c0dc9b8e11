// Code that is still being written: it has faults, and is built in two editions. DRAFT_UPPER and DRAFT_STEP change a
// bound and a default without changing the code.
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <rookery/plugin.hpp>

using namespace rookery;

namespace {

enum class Fault : std::uint8_t { none, abort, segfault, exit, error, hang, hang_with_child };

constexpr auto fault =
    choice_parameter("fault", Fault::none, "none|abort|segfault|exit|error|hang|hang_with_child", "");
constexpr auto rate = real_parameter("rate", 0.5, unit_interval, "The share of runs that have the fault");
constexpr auto share = real_parameter("share", 1, unit_interval, "The share of the budget that is spent");

double from_environment(const char* name, double otherwise) {
  const char* const value = std::getenv(name);
  return value == nullptr ? otherwise : std::atof(value);
}

void commit(Fault kind) {
  if (kind == Fault::abort) std::abort();
  if (kind == Fault::segfault) std::raise(SIGSEGV);
  if (kind == Fault::exit) std::exit(0);
  if (kind == Fault::error) throw std::runtime_error("not written yet");
  if (kind == Fault::hang_with_child) {
    ::fork();
    std::printf("%d\n", ::getpid());
    std::fflush(stdout);
  }
  while (kind >= Fault::hang) ::pause();
}

}  // namespace

ROOKERY_PLUGIN(registry) {
  const auto step = real_parameter("step", from_environment("DRAFT_STEP", 1), {0, 9}, "");
  const auto run = [step](Search& search) {
    if (search.random.chance(search.settings[rate])) commit(search.settings[fault]);
    if (std::getenv("DRAFT_BROKEN") != nullptr) commit(Fault::error);
    search.evaluate(search.box.at(search.random.uniforms()));
    while (search.has_budget() && search.evaluate.progress() < search.settings[share]) {
      const double size = EDITION * search.settings[step];
      search.evaluate(search.box.clip(search.evaluate.best_point() + size * search.random.normals()));
    }
  };
  registry.add_algorithm({.name = "draft", .parameters = {fault, rate, share, step}, .run = run});
  registry.add_problem("slope", {.box = Box(2, 0, from_environment("DRAFT_UPPER", 1))}, [](ConstRow x, Row) {
    if (x[0] > from_environment("DRAFT_CLIFF", infinity)) std::abort();
    return EDITION * sum(x);
  });
}
