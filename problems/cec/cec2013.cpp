// CEC2013 as the organisers' C code computes it. Where their report differs, the code wins; see docs/problems.md.
#include <algorithm>

#include "core/text.hpp"
#include "problems/cec/shared.hpp"
#include "problems/kernels/linear.hpp"
#include "problems/kernels/transform_kernels.hpp"
#include "problems/registry.hpp"

namespace rookery::cec {
namespace {

/// The inferred variant has four changes, which give most of the INCCLA paper's results.
enum class Variant : std::uint8_t { official, inferred };

constexpr auto variant_option =
    choice_parameter("variant", Variant::official, "official|inferred",
                     "The variant inferred from the INCCLA paper is for checking that paper, not for benchmarking");

/// How z comes from u = scale·(x - o), with the rotations A and B.
enum class Chain : std::uint8_t {
  plain,            // u
  rotated,          // Λ A u
  oscillated,       // osz(A u)
  skewed,           // B Λ asy(A u)
  twice_rotated,    // B Λ A u
  rippled,          // A Λ B asy(osz(A u))
  stepped_rippled,  // the same, with A u rounded
  flipped,          // B Λ A flip(u)
};

struct Recipe {
  Base base;
  Chain chain;
  double alpha = 1;  ///< Of the conditioning Λ.
  bool is_rotated = true;

  constexpr Recipe unrotated() const { return {base, chain, alpha, false}; }
};

namespace recipe {
constexpr Recipe sphere{cec::sphere, Chain::plain, 1, false};
constexpr Recipe elliptic{cec::elliptic, Chain::oscillated};
constexpr Recipe cigar{cec::cigar, Chain::skewed};
constexpr Recipe discus{cec::discus, Chain::oscillated};
constexpr Recipe different_powers{cec::different_powers, Chain::rotated};
constexpr Recipe rosenbrock{cec::rosenbrock, Chain::rotated};
constexpr Recipe schaffer_7{cec::schaffer_7, Chain::skewed, 10};
constexpr Recipe ackley{{"Ackley", base::ackley_of_large_angles, 1}, Chain::skewed, 10};
constexpr Recipe weierstrass{cec::weierstrass, Chain::skewed, 10};
constexpr Recipe griewank{cec::griewank, Chain::rotated, 100};
constexpr Recipe rastrigin{cec::rastrigin, Chain::rippled, 10};
constexpr Recipe step_rastrigin{{"step Rastrigin", base::rastrigin, cec::rastrigin.scale}, Chain::stepped_rippled, 10};
constexpr Recipe schwefel{cec::schwefel, Chain::rotated, 10};
constexpr Recipe katsuura{cec::katsuura, Chain::twice_rotated, 100};
constexpr Recipe lunacek{cec::lunacek, Chain::flipped, 100};
// The organisers' code computes this one's rotation and then discards it.
constexpr Recipe griewank_rosenbrock{cec::griewank_rosenbrock, Chain::plain, 1, false};
constexpr Recipe schaffer_6{cec::schaffer_6, Chain::skewed};

const std::vector<Recipe>& simple() {
  static const std::vector<Recipe> recipes = {sphere,
                                              elliptic,
                                              cigar,
                                              discus,
                                              different_powers.unrotated(),
                                              rosenbrock,
                                              schaffer_7,
                                              ackley,
                                              weierstrass,
                                              griewank,
                                              rastrigin.unrotated(),
                                              rastrigin,
                                              step_rastrigin,
                                              schwefel.unrotated(),
                                              schwefel,
                                              katsuura,
                                              lunacek.unrotated(),
                                              lunacek,
                                              griewank_rosenbrock,
                                              schaffer_6};
  return recipes;
}

const std::vector<std::vector<Part<Recipe>>>& compositions() {
  // clang-format off
  static const std::vector<std::vector<Part<Recipe>>> parts = {
      {{rosenbrock, 10, 1}, {different_powers, 20, 1e-6}, {cigar, 30, 1e-26}, {discus, 40, 1e-6}, {sphere, 50, 0.1}},
      {{schwefel.unrotated(), 20, 1}, {schwefel.unrotated(), 20, 1}, {schwefel.unrotated(), 20, 1}},
      {{schwefel, 20, 1}, {schwefel, 20, 1}, {schwefel, 20, 1}},
      {{schwefel, 20, 0.25}, {rastrigin, 20, 1}, {weierstrass, 20, 2.5}},
      {{schwefel, 10, 0.25}, {rastrigin, 30, 1}, {weierstrass, 50, 2.5}},
      {{schwefel, 10, 0.25}, {rastrigin, 10, 1}, {elliptic, 10, 1e-7}, {weierstrass, 10, 2.5}, {griewank, 10, 10}},
      {{griewank, 10, 100}, {rastrigin, 10, 10}, {schwefel, 10, 2.5}, {weierstrass, 20, 25}, {sphere, 20, 0.1}},
      {{griewank_rosenbrock, 10, 2.5}, {schaffer_7, 20, 2.5e-3}, {schwefel, 30, 2.5}, {schaffer_6, 40, 5e-4},
       {sphere, 50, 0.1}}};
  // clang-format on
  return parts;
}
}  // namespace recipe

/// The organisers read the shift file as one stream of numbers, whatever its lines. The variant takes line k.
Vector origin(DataReader& data, size_t k, Variant variant) {
  constexpr size_t numbers_in_line = 100;
  return data.vector("shift_data.txt", k * (variant == Variant::official ? data.dimension() : numbers_in_line));
}

/// Where an entry is not positive, the organisers' code leaves what its buffer held: the input of the step before.
/// The variant has 0 there.
void skew(Formula& z, size_t dimension, double beta, Variant variant) {
  Vector slopes(dimension);
  for (size_t j = 0; j < dimension; ++j) slopes[j] = beta * ramp(j, dimension);
  const auto by = [&](auto kernel) -> Formula::Transform {
    return [=](const Points& in, const Rows& out) {
      if (variant == Variant::inferred) std::fill_n(out.data(), out.rows() * out.stride(), 0.0);
      kernel(in, out, out, slopes.data());
    };
  };
  z.then(by(kernel::skew), by(kernel::skew_transposed));
}

/// The factors on x - o. The variant flips every coordinate of Lunacek's argument.
Vector scales_of(const Recipe& recipe, ConstRow o, Variant variant) {
  if (recipe.chain != Chain::flipped) return constant_vector(o.size(), recipe.base.scale);
  return variant == Variant::official ? lunacek_scales(o) : constant_vector(o.size(), -2 * recipe.base.scale);
}

Formula formula(const Recipe& recipe, DataReader& data, size_t k, Variant variant) {
  const size_t n = data.dimension();
  const Vector o = origin(data, k, variant);
  if (&recipe.base.function == &base::sphere) return Formula::sphere_at(o);
  const Vector stretch = conditioning(n, recipe.alpha);
  const std::string rotations = "M_D" + std::to_string(n) + ".txt";
  const Matrix a = data.matrix(rotations, k);
  const Matrix b = data.matrix(rotations, k + 1);
  const Matrix lambda = diagonal(stretch);

  Formula z(n);
  const auto map_by = [&](const Matrix& rotated) {
    recipe.is_rotated ? z.rotate(rotated) : z.shift(Vector(n), stretch);
  };
  if (recipe.chain == Chain::rotated && !recipe.is_rotated) {
    Vector scales(n);
    scales = recipe.base.scale * stretch;
    return z.shift(o, scales).add(recipe.base.function);
  }
  z.shift(o, scales_of(recipe, o, variant));
  switch (recipe.chain) {
    case Chain::plain:
      if (variant == Variant::inferred) z.rotate(a);  // Only Griewank-Rosenbrock comes here.
      break;
    case Chain::rotated:
      z.rotate(product(lambda, a));
      break;
    case Chain::oscillated:
      z.rotate(a).then(kernel::oscillate_ends, kernel::oscillate_ends_transposed);
      break;
    case Chain::skewed:
      skew(z.rotate(a), n, 0.5, variant);
      z.rotate(product(b, lambda));
      break;
    case Chain::twice_rotated:
    case Chain::flipped:
      map_by(product(b, product(lambda, a)));
      break;
    case Chain::rippled:
    case Chain::stepped_rippled:
      if (recipe.is_rotated) z.rotate(a);
      if (recipe.chain == Chain::stepped_rippled) z.then(kernel::round_to_halves, kernel::round_to_halves);
      z.then(kernel::oscillate_ends, kernel::oscillate_ends_transposed);
      skew(z, n, 0.2, variant);
      map_by(product(a, product(lambda, b)));
      break;
  }
  return z.add(recipe.base.function);
}

std::shared_ptr<const Problem> make(size_t number, size_t dimension, const Settings& options) {
  DataReader data("cec2013", dimension);
  const Variant variant = options[variant_option];
  const double bias = 100 * (real(number) - (number < 15 ? 15 : 14));
  const size_t simple_count = recipe::simple().size();
  if (number <= simple_count)
    return problem(formula(recipe::simple()[number - 1], data, 0, variant), data, bias, options);
  return problem(compose(
                     recipe::compositions()[number - 1 - simple_count],
                     [&](const Recipe& part, size_t k) { return formula(part, data, k, variant); },
                     [&](size_t k) { return origin(data, k, variant); }),
                 data, bias, options);
}

}  // namespace

std::string_view variant_caution(std::string_view problem) {
  if (!problem.starts_with("cec2013/") || problem.find(":variant=inferred") == std::string_view::npos) return {};
  return "CEC2013 with variant=inferred is not the official suite. It was fitted to the INCCLA paper's results, and "
         "several of its functions are solved by a whole cone of points. Do not benchmark on it.";
}

Suite cec2013() {
  Suite suite{"cec2013", "Liang, Qu, Suganthan and Hernández-Díaz (2013)", {}};
  const auto add = [&](std::string title) {
    const size_t number = suite.functions.size() + 1;
    suite.functions.push_back(
        {"f" + std::to_string(number),
         std::move(title),
         {.listed = {2, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100}, .usual = 30},
         {with_bias, variant_option},
         [number](size_t dimension, const Settings& options) { return make(number, dimension, options); }});
  };
  for (const Recipe& simple : recipe::simple())
    add((simple.is_rotated ? "rotated " : "") + std::string(simple.base.title));
  for (const auto& parts : recipe::compositions()) {
    std::vector<std::string> titles;
    for (const Part<Recipe>& part : parts) titles.emplace_back(part.recipe.base.title);
    add("composition of " + join(titles));
  }
  return suite;
}

}  // namespace rookery::cec
