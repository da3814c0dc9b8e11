#include <fmt/format.h>

#include "core/simd/linear_map.hpp"
#include "problems/kernels/base_functions.hpp"
#include "tests/benchmarks/duel.hpp"
#include "tests/benchmarks/fma_peak.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/pagmo_peer.hpp"

namespace rookery::bench {
namespace {

constexpr size_t point_count = 50;

/// Evaluates the same uniform points again and again, `batch` at a call.
Work our_kernel(const std::shared_ptr<const Problem>& problem, size_t batch) {
  return [problem, batch, objective = std::make_shared<Objective>(*problem),
          points = testing::uniform_points(problem->info().box, point_count, 1)] {
    std::array<double, point_count> values{};
    constexpr size_t repeats = 10;
    for (size_t done = 0; done < repeats * point_count; done += batch) {
      objective->evaluate(Points(points).slice(done % point_count, batch), values.data());
    }
    return real(repeats * point_count);
  };
}

Work pagmo_kernel(const std::string& suite, unsigned number, unsigned dimension) {
  const Matrix points = testing::uniform_points(Box(dimension, -100, 100), point_count, 1);
  std::vector<std::vector<double>> vectors(point_count);
  for (size_t i = 0; i < point_count; ++i) vectors[i].assign(points[i].begin(), points[i].end());
  return [vectors, function = pagmo_peer::function(suite, number, dimension)] {
    for (const std::vector<double>& x : vectors) function(x);
    return real(point_count);
  };
}

void against_pagmo(const std::string& suite, unsigned functions, unsigned dimension, size_t batch) {
  for (unsigned number = 1; number <= functions; ++number) {
    const std::string id = fmt::format("{}/f{}", suite, number);
    duel(fmt::format("kernels-d{}-batch{}", dimension, batch), id, [=]() -> Sides {
      return {our_kernel(testing::problem_named(id, dimension), batch), pagmo_kernel(suite, number, dimension)};
    });
  }
}

/// The unit is a multiply-add that the product needs; those spent on padding do not count.
Work rotation(size_t dimension) {
  const Box box(dimension, -1, 1);
  return [in = testing::uniform_points(box, tile_rows, 1), basis = testing::uniform_points(box, dimension, 2),
          out = std::make_shared<Matrix>(tile_rows, dimension)] {
    constexpr size_t repeats = 50;
    for (size_t repeat = 0; repeat < repeats; ++repeat) simd::multiply(in, basis, *out);
    return real(repeats * in.rows() * basis.rows() * basis.columns());
  };
}

}  // namespace

void register_kernels() {
  for (const unsigned dimension : {10U, 30U, 100U}) {
    against_pagmo("cec2013", 28, dimension, 50);
    against_pagmo("cec2014", 30, dimension, 50);
  }
  against_pagmo("cec2013", 28, 30, 1);
  for (const size_t dimension : {30U, 100U}) {
    duel(
        "rotation", fmt::format("D = {}", dimension),
        [=]() -> Sides { return {rotation(dimension), multiply_adds_at_peak}; }, 1);
  }
  for (int number = 1; number <= 24; ++number) {
    // The peer is in Python.
    duel("bbob", fmt::format("f{}", number),
         [=]() -> Sides { return {our_kernel(testing::problem_named(fmt::format("bbob/f{}", number), 20), 50), {}}; });
  }
}

}  // namespace rookery::bench
