// CEC2014, 2017 and 2020 to 2022 as the organisers' C code computes them. Where a report differs, the code wins; see
// docs/problems.md. A hybrid lists {tenths of the variables, base}; a composition lists {body, sigma, lambda, bias}.
#include "problems/cec/later.hpp"
#include "problems/registry.hpp"

namespace rookery::cec {
namespace {

using later::ackley, later::happy_cat;
constexpr Base sum_of_powers{"sum of different powers", base::sum_of_powers, 1};
constexpr Base zakharov{"Zakharov", base::zakharov, 1};
constexpr Base hgbat{"HGBat", base::hgbat, 0.05};
constexpr Base levy_2017{"Levy", base::levy, 1};
constexpr Base levy_2022{"Levy", base::centred_levy, 1};

// clang-format off
/// The functions that more than one suite, or a suite and its compositions, use.
struct Recurring {
  Body h14_17{{3, &schwefel}, {3, &rastrigin}, {4, &elliptic}};
  Body h14_18{{3, &cigar}, {3, &hgbat}, {4, &rastrigin}};
  Body h14_19{{2, &griewank}, {2, &weierstrass}, {3, &rosenbrock}, {3, &schaffer_6}};
  Body h14_20{{2, &hgbat}, {2, &discus}, {3, &griewank_rosenbrock}, {3, &rastrigin}};
  Body h14_21{{1, &schaffer_6}, {2, &hgbat}, {2, &rosenbrock}, {2, &schwefel}, {3, &elliptic}};
  Body h14_22{{1, &katsuura}, {2, &happy_cat}, {2, &griewank_rosenbrock}, {2, &schwefel}, {3, &ackley}};
  Body h17_15{{2, &cigar}, {2, &hgbat}, {3, &rastrigin}, {3, &rosenbrock}};
  Body h17_16{{2, &schaffer_6}, {2, &hgbat}, {3, &rosenbrock}, {3, &schwefel}};
  Body h17_17{{1, &katsuura}, {2, &ackley}, {2, &griewank_rosenbrock}, {2, &schwefel}, {3, &rastrigin}};
  Body h17_18{{2, &elliptic}, {2, &ackley}, {2, &rastrigin}, {2, &hgbat}, {2, &discus}};
  Body h17_19{{2, &cigar}, {2, &rastrigin}, {2, &griewank_rosenbrock}, {2, &weierstrass}, {2, &schaffer_6}};
  Composed c17_22{{rastrigin, 10, 1}, {griewank, 20, 10}, {schwefel, 30, 1}};
  Composed c17_24{{ackley, 10, 10}, {elliptic, 20, 1e-6}, {griewank, 30, 10}, {rastrigin, 40, 1}};
  Composed c17_25{{rastrigin, 10, 10}, {happy_cat, 20, 1}, {ackley, 30, 10}, {discus, 40, 1e-6}, {rosenbrock, 50, 1}};
};

/// CEC2021 has the same ten functions, on other data.
SuiteTable table_of_2020(const char* name, const char* source) {
  const Recurring r;
  SuiteTable table{name, source, {}, 10, {
      cigar, schwefel, lunacek, griewank_rosenbrock, r.h14_17, r.h17_16, r.h14_21, r.c17_22, r.c17_24, r.c17_25}};
  table.biases = {100, 1100, 700, 1900, 1700, 1600, 2100, 2200, 2400, 2500};
  table.first_segment_takes_the_rest = true;
  return table;
}

}  // namespace

Suite cec2014() {
  const Recurring r;
  return suite_from({"cec2014", "Liang, Qu and Suganthan (2013)", {2, 10, 20, 30, 50, 100}, 30, {
      elliptic, cigar, discus, rosenbrock, ackley, weierstrass, griewank, unrotated(rastrigin), rastrigin,
      unrotated(schwefel), schwefel, katsuura, happy_cat, hgbat, griewank_rosenbrock, schaffer_6,
      r.h14_17, r.h14_18, r.h14_19, r.h14_20, r.h14_21, r.h14_22,
      Composed{{rosenbrock, 10, 1}, {elliptic, 20, 1e-6}, {cigar, 30, 1e-26}, {discus, 40, 1e-6},
               {unrotated(elliptic), 50, 1e-6}},
      Composed{{unrotated(schwefel), 20, 1}, {rastrigin, 20, 1}, {hgbat, 20, 1}},
      Composed{{schwefel, 10, 0.25}, {rastrigin, 30, 1}, {elliptic, 50, 1e-7}},
      Composed{{schwefel, 10, 0.25}, {happy_cat, 10, 1}, {elliptic, 10, 1e-7}, {weierstrass, 10, 2.5},
               {griewank, 10, 10}},
      Composed{{hgbat, 10, 10}, {rastrigin, 10, 10}, {schwefel, 10, 2.5}, {weierstrass, 20, 25}, {elliptic, 20, 1e-6}},
      Composed{{griewank_rosenbrock, 10, 2.5}, {happy_cat, 20, 10}, {schwefel, 30, 2.5}, {schaffer_6, 40, 5e-4},
               {elliptic, 50, 1e-6}},
      Composed{{r.h14_17, 10, 1}, {r.h14_18, 30, 1}, {r.h14_19, 50, 1}},
      Composed{{r.h14_20, 10, 1}, {r.h14_21, 30, 1}, {r.h14_22, 50, 1}}}});
}

Suite cec2017() {
  const Recurring r;
  SuiteTable table{"cec2017", "Awad, Ali, Suganthan, Liang and Qu (2016)", {2, 10, 20, 30, 50, 100}, 30, {
      cigar, sum_of_powers, zakharov, rosenbrock, rastrigin, unrotated(schaffer_7), lunacek, rastrigin, levy_2017,
      schwefel,
      Body{{2, &zakharov}, {4, &rosenbrock}, {4, &rastrigin}},
      Body{{3, &elliptic}, {3, &schwefel}, {4, &cigar}},
      Body{{3, &cigar}, {3, &rosenbrock}, {4, &lunacek}},
      Body{{2, &elliptic}, {2, &ackley}, {2, &schaffer_7}, {4, &rastrigin}},
      r.h17_15, r.h17_16, r.h17_17, r.h17_18, r.h17_19,
      Body{{1, &hgbat}, {1, &katsuura}, {2, &ackley}, {2, &rastrigin}, {2, &schwefel}, {2, &schaffer_7}},
      Composed{{rosenbrock, 10, 1}, {elliptic, 20, 1e-6}, {rastrigin, 30, 1}},
      r.c17_22,
      Composed{{rosenbrock, 10, 1}, {ackley, 20, 10}, {schwefel, 30, 1}, {rastrigin, 40, 1}},
      r.c17_24, r.c17_25,
      Composed{{schaffer_6, 10, 5e-4}, {schwefel, 20, 1}, {griewank, 20, 10}, {rosenbrock, 30, 1}, {rastrigin, 40, 10}},
      Composed{{hgbat, 10, 10}, {rastrigin, 20, 10}, {schwefel, 30, 2.5}, {cigar, 40, 1e-26}, {elliptic, 50, 1e-6},
               {schaffer_6, 60, 5e-4}},
      Composed{{ackley, 10, 10}, {griewank, 20, 10}, {discus, 30, 1e-6}, {rosenbrock, 40, 1}, {happy_cat, 50, 1},
               {schaffer_6, 60, 5e-4}},
      Composed{{r.h17_15, 10, 1}, {r.h17_16, 30, 1}, {r.h17_17, 50, 1}},
      Composed{{r.h17_15, 10, 1}, {r.h17_18, 30, 1}, {r.h17_19, 50, 1}}}};
  table.lacks = [](size_t f, size_t dimension) { return dimension == 20 && ((f >= 11 && f <= 19) || f >= 29); };
  Suite suite = suite_from(std::move(table));
  suite.functions[1].is_withdrawn = true;
  return suite;
}

Suite cec2020() {
  SuiteTable table = table_of_2020("cec2020", "the CEC 2020 bound-constrained competition");
  table.dimensions = {2, 5, 10, 15, 20, 30, 50, 100};
  table.file_numbers = {1, 2, 3, 7, 4, 16, 6, 22, 24, 25};
  table.lacks = [](size_t f, size_t dimension) { return f == 7 && dimension == 5; };
  table.marks = power_marks;
  return suite_from(std::move(table));
}

Suite cec2021() {
  SuiteTable table = table_of_2020("cec2021", "Mohamed, Hadi, Mohamed, Agrawal, Kumar and Suganthan (2020)");
  table.dimensions = {2, 10, 20};
  table.marks = rounded_power_marks;
  table.has_switches = true;
  return suite_from(std::move(table));
}

Suite cec2022() {
  SuiteTable table{"cec2022", "Kumar, Price, Mohamed, Hadi and Suganthan (2021)", {2, 10, 20}, 10, {
      zakharov, rosenbrock, unrotated(schaffer_7), rastrigin, levy_2022,
      Body{{4, &cigar}, {4, &hgbat}, {2, &rastrigin}},
      Body{{1, &hgbat}, {2, &katsuura}, {2, &ackley}, {2, &rastrigin}, {1, &schwefel}, {2, &schaffer_7}},
      Body{{3, &katsuura}, {2, &happy_cat}, {2, &griewank_rosenbrock}, {1, &schwefel}, {2, &ackley}},
      Composed{{rosenbrock, 10, 1, 0}, {elliptic, 20, 1e-6, 200}, {cigar, 30, 1e-26, 300}, {discus, 40, 1e-6, 100},
               {unrotated(elliptic), 50, 1e-6, 400}},
      Composed{{unrotated(schwefel), 20, 1, 0}, {rastrigin, 10, 1, 200}, {hgbat, 10, 1, 100}},
      Composed{{schaffer_6, 20, 5e-4, 0}, {schwefel, 20, 1, 200}, {griewank, 30, 10, 300}, {rosenbrock, 30, 1, 400},
               {rastrigin, 20, 10, 200}},
      Composed{{hgbat, 10, 10, 0}, {rastrigin, 20, 10, 300}, {schwefel, 30, 2.5, 500}, {cigar, 40, 1e-26, 100},
               {elliptic, 50, 1e-6, 400}, {schaffer_6, 60, 5e-4, 200}}}};
  table.biases = {300, 400, 600, 800, 900, 1800, 2000, 2200, 2300, 2400, 2600, 2700};
  table.marks = power_marks;
  return suite_from(std::move(table));
}
// clang-format on

}  // namespace rookery::cec
