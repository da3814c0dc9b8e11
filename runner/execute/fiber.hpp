#pragma once

#include <functional>
#include <memory>

namespace rookery {

/// A stack, and the place where its code left off. Fibers of one thread hand it to each other.
class Fiber {
 public:
  /// Stands for the stack that the thread is on.
  Fiber() = default;
  /// `body` must not throw. It ends by naming the fiber that goes on. Fibers that take turns should differ in `number`.
  Fiber(std::function<Fiber&()> body, size_t number);

  /// Leaves this fiber, which must be the running one. The call returns when another switches back to it.
  void switch_to(Fiber& next);

 private:
  std::function<Fiber&()> body_;
  std::shared_ptr<void> stack_;
  void* place_ = nullptr;
};

}  // namespace rookery
