// What the CEC suites have in common.
#pragma once

#include "core/suite.hpp"
#include "problems/cec/composition.hpp"
#include "problems/cec/data.hpp"

namespace rookery::cec {

/// A base function, with the factor that maps [-100, 100] to its natural range.
struct Base {
  const char* title;
  const BaseFunction& function;
  double scale;
};

inline constexpr Base sphere{"sphere", base::sphere, 1};
inline constexpr Base elliptic{"elliptic", base::elliptic, 1};
inline constexpr Base cigar{"bent cigar", base::cigar, 1};
inline constexpr Base discus{"discus", base::discus, 1};
inline constexpr Base different_powers{"different powers", base::different_powers, 1};
inline constexpr Base rosenbrock{"Rosenbrock", base::centred_rosenbrock, 0.02048};
inline constexpr Base griewank_rosenbrock{"Griewank-Rosenbrock", base::griewank_rosenbrock, 0.05};
inline constexpr Base rastrigin{"Rastrigin", base::rastrigin, 0.0512};
inline constexpr Base weierstrass{"Weierstrass", base::weierstrass, 0.005};
inline constexpr Base griewank{"Griewank", base::griewank, 6};
inline constexpr Base schwefel{"Schwefel", base::folded_schwefel, 10};
inline constexpr Base katsuura{"Katsuura", base::katsuura, 0.05};
inline constexpr Base schaffer_6{"Schaffer F6", base::cyclic_schaffer_6, 1};
inline constexpr Base schaffer_7{"Schaffer F7", base::schaffer_7, 1};
inline constexpr Base lunacek{"Lunacek bi-Rastrigin", base::lunacek, 0.1};

/// The factors that turn x - o into Lunacek's argument: twice the scale, negated where o is negative.
Vector lunacek_scales(ConstRow origin);

/// One term of a composition function.
template <class Recipe>
struct Part {
  Recipe recipe;
  double sigma;
  double lambda;
  double bias = not_a_number;  ///< Unless given: 0, 100, 200, ... in order.
};

/// `make(recipe, k)` gives the formula of component k, and `centre(k)` its optimum.
template <class Recipe>
Composition compose(const std::vector<Part<Recipe>>& parts, const auto& make, const auto& centre) {
  Composition composition;
  for (size_t k = 0; k < parts.size(); ++k) {
    const Part<Recipe>& part = parts[k];
    const double bias = __builtin_isnan(part.bias) ? 100 * real(k) : part.bias;
    composition.components.push_back({make(part.recipe, k), centre(k), part.sigma, part.lambda, bias});
  }
  return composition;
}

inline constexpr auto with_bias =
    flag_parameter("bias", true, "Off leaves out the constant, so that values are errors");

/// The problem on [-100, 100]^D whose minimum is its bias. Pass `data` after `values` has read from it.
template <class Values>
std::shared_ptr<const Problem> problem(Values values, const DataReader& data, double bias, const Settings& options,
                                       decltype(ProblemInfo::competition_marks) marks = nullptr) {
  const double optimum = options[with_bias] ? bias : 0;
  return tiled_problem({.box = Box(data.dimension(), -100, 100),
                        .optimum = optimum,
                        .competition_marks = marks,
                        .data_checksum = data.checksum()},
                       Transposing<Values>{std::move(values)}, optimum);
}

}  // namespace rookery::cec
