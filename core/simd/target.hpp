#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rookery::simd {

/// The targets that this build and this CPU share, best first, out of avx512, avx2, neon and portable.
std::vector<std::string> available_targets();
std::string current_target();

/// Switches every kernel to one of the available targets. Call it only while nothing is being evaluated.
void use_target(std::string_view name);

/// Switches to the target that ROOKERY_SIMD names, if that has changed since the last call.
void follow_environment();

/// The doubles that row expressions handle at once. Their results do not depend on it.
extern int expression_width;
/// The current target's place in Highway's tables of kernels. Asking Highway costs a library call each time.
extern unsigned kernel_index;

}  // namespace rookery::simd
