#include "core/simd/target.hpp"

#include <hwy/targets.h>

#include <cstdlib>
#include <mutex>

#include "core/text.hpp"

namespace rookery::simd {
namespace {

std::string name_of(int64_t target) {
  if (target == HWY_AVX3) return "avx512";
  if (target == HWY_AVX2) return "avx2";
  return target == HWY_NEON ? "neon" : "portable";
}

const std::vector<int64_t>& machine_targets() {
  static const std::vector<int64_t> targets = hwy::SupportedAndGeneratedTargets();
  return targets;
}

int64_t& chosen_target() {
  static int64_t target = machine_targets().front();
  return target;
}

int width_of(int64_t target) { return target == HWY_AVX3 ? 8 : target == HWY_AVX2 ? 4 : 2; }

unsigned index_of(int64_t target) {
  hwy::ChosenTarget choice;
  choice.Update(target);
  return static_cast<unsigned>(choice.GetIndex());
}

}  // namespace

int expression_width = width_of(chosen_target());
unsigned kernel_index = index_of(chosen_target());

std::vector<std::string> available_targets() {
  std::vector<std::string> names;
  for (const int64_t target : machine_targets()) {
    if (names.empty() || names.back() != name_of(target)) names.push_back(name_of(target));
  }
  return names;
}

std::string current_target() { return name_of(chosen_target()); }

void use_target(std::string_view name) {
  for (const int64_t target : machine_targets()) {
    if (name_of(target) != lower_case(name)) continue;
    kernel_index = index_of(target);
    chosen_target() = target;
    expression_width = width_of(target);
    return;
  }
  refuse_unknown("SIMD target on this machine (ROOKERY_SIMD)", name, available_targets());
}

void follow_environment() {
  static std::mutex mutex;
  static std::string followed;
  const std::scoped_lock lock(mutex);
  const char* const value = std::getenv("ROOKERY_SIMD");
  const std::string wanted = value == nullptr ? "" : value;
  if (wanted == followed) return;
  use_target(wanted.empty() ? available_targets().front() : wanted);
  followed = wanted;
}

}  // namespace rookery::simd
