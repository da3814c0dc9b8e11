#pragma once

#include <functional>

namespace rookery {

template <class Signature>
class Callable;

/// A function or a closure. Unlike a bare std::function, it also takes the name of an overloaded function or of a
/// template, as a function pointer does.
template <class Result, class... Arguments>
class Callable<Result(Arguments...)> : public std::function<Result(Arguments...)> {
 public:
  using std::function<Result(Arguments...)>::function;
  Callable(Result (*pointer)(Arguments...)) : std::function<Result(Arguments...)>(pointer) {}

  /// Only here to name the mistake.
  template <class Other>
    requires(!std::is_invocable_r_v<Result, Other&, Arguments...> &&
             (std::is_class_v<Other> || std::is_pointer_v<Other>))
  Callable(Other /*function*/) {
    static_assert(sizeof(Other) == 0,
                  "the function has the wrong signature: .run is void(Search&), .check is std::string(const "
                  "Settings&, const Box&), and .prepare is void(const std::atomic<bool>&)");
  }
};

}  // namespace rookery
