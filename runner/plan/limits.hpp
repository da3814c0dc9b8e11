// Bounds on a sweep, far above real use. They let absurd input be refused before anything is allocated for it.
#pragma once

#include "core/numbers.hpp"

namespace rookery::limits {

inline constexpr uint64_t seeds = 1'000'000;
inline constexpr uint64_t grid_points = 10'000;
inline constexpr uint64_t dimensions = 1000;
inline constexpr uint64_t own_algorithms = 1000;
inline constexpr uint64_t own_problems = 100;
inline constexpr uint64_t cells = 500'000;
inline constexpr uint64_t runs = 10'000'000;
inline constexpr uint64_t budget = 1'000'000'000'000'000;
inline constexpr uint64_t threads = 4096;
inline constexpr size_t label_bytes = 200;
inline constexpr size_t line_bytes = 4'000'000;
inline constexpr uint64_t sweep_file_bytes = 4'000'000;

}  // namespace rookery::limits
