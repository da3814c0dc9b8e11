// What a child and its descendants are doing, as far as /proc shows it.
#pragma once

#include <cstdint>

#include "runner/support/process.hpp"

namespace rookery {

struct Activity {
  enum class State : uint8_t {
    running,
    asleep,       ///< Perhaps on a timer or the network, or the system does not say.
    wants_input,  ///< A thread reads from our pipe, and all the others wait for each other.
  };

  State state = State::asleep;
  /// How often its threads have left a core. They are not all seen at one instant, so a state is certain only once a
  /// second look finds the same count.
  uint64_t switches = 0;

  bool operator==(const Activity&) const = default;
};

Activity activity_of(const Process& process);

}  // namespace rookery
