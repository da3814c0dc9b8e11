#include "tests/benchmarks/duel.hpp"

#include <benchmark/benchmark.h>

#include <algorithm>

#include "runner/support/machine.hpp"

namespace rookery::bench {
namespace {

/// Repeats short work for a few milliseconds.
double nanoseconds_a_unit(const Work& work) {
  const Stopwatch watch;
  double units = 0;
  while (watch.seconds() < 0.004) units += work();
  return 1e9 * watch.seconds() / units;
}

double median(std::vector<double> values) {
  std::ranges::sort(values);
  return (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
}

}  // namespace

void duel(const std::string& group, const std::string& name, std::function<Sides()> prepare, double least_seconds) {
  const auto measure = [prepare = std::move(prepare)](benchmark::State& state) {
    const Sides sides = prepare();
    std::vector<double> ours;
    std::vector<double> peer;
    for ([[maybe_unused]] const auto round : state) {
      ours.push_back(nanoseconds_a_unit(sides.ours));
      peer.push_back(sides.peer ? nanoseconds_a_unit(sides.peer) : 0);
    }
    state.counters["ours_ns"] = median(ours);
    state.counters["peer_ns"] = median(peer);
    state.counters["ratio"] = median(peer) / median(ours);
    state.counters["ratio_of_best"] = std::ranges::min(peer) / std::ranges::min(ours);
  };
  benchmark::RegisterBenchmark((group + "/" + name).c_str(), measure)->UseRealTime()->MinTime(least_seconds);
}

}  // namespace rookery::bench

int main(int count, char** words) {
  benchmark::Initialize(&count, words);
  if (benchmark::ReportUnrecognizedArguments(count, words)) return 2;
  rookery::bench::register_kernels();
  rookery::bench::register_sweeps();
  benchmark::RunSpecifiedBenchmarks();
}
