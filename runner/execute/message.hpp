// What a sweep and its helpers say to each other. A helper is a worker process or another MPI rank.
#pragma once

#include <string>

namespace rookery {

struct Message {
  enum class Kind : unsigned char {
    // To a helper.
    simd_target,
    plugin,
    sweep_file,
    task,
    none,
    hello,  ///< Both ways: a worker repeats it once it has loaded users' code.
    // From a helper.
    want,
    started,
    result,
    refusal,
    goodbye,
  };

  Kind kind;
  std::string bytes = {};
  int rank = 0;  ///< Of the other side, under MPI.
};

}  // namespace rookery
