// The 100-digit challenge, as the organisers' C code computes it. Every function's least value is 1.
#include "problems/cec/later.hpp"
#include "problems/protocols.hpp"
#include "problems/registry.hpp"

namespace rookery::cec {
namespace {

std::shared_ptr<const Problem> digit_problem(Formula formula, Box box, uint64_t checksum, const Settings& options) {
  const double optimum = options[with_bias] ? 1 : 0;
  return tiled_problem({.box = std::move(box),
                        .optimum = optimum,
                        .data_checksum = checksum,
                        .success_error = success_error_on("cec2019", optimum)},
                       std::move(formula), optimum);
}

Function without_data(const char* name, const char* title, const BaseFunction& base, size_t size, double bound) {
  return {name, title, Dimensions::fixed(size), {with_bias}, [&base, size, bound](size_t, const Settings& options) {
            return digit_problem(Formula(size).add(base), Box(size, -bound, bound), 0, options);
          }};
}

Function with_data(const std::string& number, const Base& base) {
  constexpr size_t size = 10;
  const auto make = [number, &base](size_t, const Settings& options) {
    DataReader data("cec2019", size);
    Formula z(size);
    z.shift(data.vector("shift_data_" + number + ".txt", 0), base.scale);
    z.rotate(data.matrix("M_" + number + "_D10.txt", 0));
    return digit_problem(z.add(base.function), Box(size, -100, 100), data.checksum(), options);
  };
  return {"f" + number, std::string("rotated ") + base.title, Dimensions::fixed(size), {with_bias}, make};
}

}  // namespace

Suite cec2019() {
  return {"cec2019",
          "Price, Awad, Ali and Suganthan (2018)",
          {without_data("f1", "Chebyshev fitting", base::chebyshev, 9, 8192),
           without_data("f2", "inverse Hilbert matrix", base::inverse_hilbert, 16, 16384),
           without_data("f3", "Lennard-Jones cluster", base::lennard_jones, 18, 4), with_data("4", rastrigin),
           with_data("5", griewank), with_data("6", weierstrass), with_data("7", schwefel), with_data("8", schaffer_6),
           with_data("9", later::happy_cat), with_data("10", later::ackley)}};
}

}  // namespace rookery::cec
