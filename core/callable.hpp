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
};

}  // namespace rookery
