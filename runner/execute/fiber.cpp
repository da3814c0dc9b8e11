#include "runner/execute/fiber.hpp"

#include <boost/context/detail/fcontext.hpp>
#include <boost/context/protected_fixedsize_stack.hpp>

namespace rookery {
namespace {

namespace context = boost::context::detail;

struct Handover {
  Fiber* from;
  Fiber* to;
};

}  // namespace

#if defined(__x86_64__)
// Boost's switch is called but leaves by a jump, so the CPU mispredicts each later return, which costs more than a
// cheap evaluation. This enters it by a jump too.
extern "C" context::transfer_t rookery_enter_by_jump(void* place, void* data, decltype(&context::jump_fcontext) jump);
asm(R"(
    .pushsection .text
    .p2align 4
    .globl rookery_enter_by_jump
    .hidden rookery_enter_by_jump
    .type rookery_enter_by_jump, @function
rookery_enter_by_jump:
    sub $8, %rsp
    lea 1f(%rip), %rax
    push %rax
    jmp *%rdx
1:  endbr64
    add $8, %rsp
    ret
    .size rookery_enter_by_jump, . - rookery_enter_by_jump
    .popsection
)");
#endif

Fiber::Fiber(std::function<Fiber&()> body, size_t number) : body_(std::move(body)) {
  boost::context::protected_fixedsize_stack stacks(1 << 20);
  boost::context::stack_context stack = stacks.allocate();
  stack_ = {stack.sp, [stacks, stack](void* /*top*/) mutable { stacks.deallocate(stack); }};
  const size_t stagger = number % 8 * 512;  // Keeps the fibers' frames in different sets of the cache.
  place_ = context::make_fcontext(static_cast<char*>(stack.sp) - stagger, stack.size - stagger,
                                  [](context::transfer_t left) {
                                    const auto [from, self] = *static_cast<Handover*>(left.data);
                                    from->place_ = left.fctx;
                                    self->switch_to(self->body_());
                                  });
}

void Fiber::switch_to(Fiber& next) {
  Handover handover{this, &next};
#if defined(__x86_64__)
  const context::transfer_t left = rookery_enter_by_jump(next.place_, &handover, context::jump_fcontext);
#else
  const context::transfer_t left = context::jump_fcontext(next.place_, &handover);
#endif
  static_cast<Handover*>(left.data)->from->place_ = left.fctx;
}

}  // namespace rookery
