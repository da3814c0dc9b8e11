// The boxes and the best known values of the two constrained suites.
#include "problems/constrained/formulas.hpp"
#include "problems/protocols.hpp"
#include "problems/registry.hpp"

namespace rookery::constrained {
namespace {

class ConstrainedProblem final : public Problem {
 public:
  ConstrainedProblem(ProblemInfo info, Formulas* formulas, size_t index)
      : Problem(std::move(info)), formulas_(formulas), index_(index) {}

  void evaluate(const Points& points, double* values, Workspace& workspace) const override {
    formulas_({index_, info().constraints}, points, values, workspace.constraints);
  }

 private:
  Formulas* formulas_;
  size_t index_;
};

/// Neighbouring variables with the same bounds.
struct Span {
  double lower, upper;
  size_t count = 1;
};

struct Listing {
  const char* name;
  const char* title;
  size_t inequalities, equalities;
  double best_known;
  std::vector<Span> box;
};

Suite suite_of_listings(const std::string& name, const char* source, Formulas* formulas,
                        const std::vector<Listing>& listings) {
  Suite suite{name, source, {}};
  for (const Listing& listing : listings) {
    std::vector<double> lower;
    std::vector<double> upper;
    for (const Span& span : listing.box) {
      lower.insert(lower.end(), span.count, span.lower);
      upper.insert(upper.end(), span.count, span.upper);
    }
    const ProblemInfo info{.box = Box(lower, upper),
                           .optimum = listing.best_known,
                           .constraints = listing.inequalities,
                           .equalities = listing.equalities,
                           .tolerance = 0,
                           .has_mean_violation = true,
                           .success_error = success_error_on(name + "/" + listing.name, listing.best_known)};
    const auto make = [info, formulas, index = suite.functions.size()](size_t, const Settings&) {
      return std::make_shared<ConstrainedProblem>(info, formulas, index);
    };
    suite.functions.push_back({listing.name, listing.title, Dimensions::fixed(lower.size()), {}, make});
  }
  return suite;
}

}  // namespace

// clang-format off
Suite cec2006() {
  return suite_of_listings("cec2006", "Liang, Runarsson, Mezura-Montes, Clerc, Suganthan, Coello Coello and Deb (2006)",
                           cec2006_formulas, {
      {"g01", "quadratic", 9, 0, -15, {{0, 1, 9}, {0, 100, 3}, {0, 1}}},
      {"g02", "Keane's bump", 2, 0, -0.803619104125587, {{0, 10, 20}}},
      {"g03", "product on a sphere", 0, 1, -1.00050010001, {{0, 1, 10}}},
      {"g04", "Himmelblau", 6, 0, -30665.5386717833, {{78, 102}, {33, 45}, {27, 45, 3}}},
      {"g05", "cubic", 2, 3, 5126.4967140071, {{0, 1200, 2}, {-0.55, 0.55, 2}}},
      {"g06", "cubic on a crescent", 2, 0, -6961.81387558014, {{13, 100}, {0, 100}}},
      {"g07", "quadratic", 8, 0, 24.3062090681799, {{-10, 10, 10}}},
      {"g08", "product of sines", 2, 0, -0.0958250414180359, {{0, 10, 2}}},
      {"g09", "polynomial", 4, 0, 680.630057374402, {{-10, 10, 7}}},
      {"g10", "heat exchangers", 6, 0, 7049.24802052867, {{100, 10000}, {1000, 10000, 2}, {10, 1000, 5}}},
      {"g11", "quadratic on a parabola", 0, 1, 0.7499, {{-1, 1, 2}}},
      {"g12", "quadratic on 729 balls", 1, 0, -1, {{0, 10, 3}}},
      {"g13", "exponential", 0, 3, 0.053941514041898, {{-2.3, 2.3, 2}, {-3.2, 3.2, 3}}},
      {"g14", "chemical equilibrium", 0, 3, -47.7648884594915, {{0, 10, 10}}},
      {"g15", "quadratic on a circle", 0, 2, 961.715022289961, {{0, 10, 3}}},
      {"g16", "chemical process", 38, 0, -1.90515525853479,
       {{704.4148, 906.3855}, {68.6, 288.88}, {0, 134.75}, {193, 287.0966}, {25, 84.1988}}},
      {"g17", "electrical network", 0, 4, 8853.53967480648,
       {{0, 400}, {0, 1000}, {340, 420, 2}, {-1000, 1000}, {0, 0.5236}}},
      {"g18", "largest hexagon", 13, 0, -0.866025403784439, {{-10, 10, 8}, {0, 20}}},
      {"g19", "cubic", 5, 0, 32.6555929502463, {{0, 10, 15}}},
      {"g20", "linear, with no known feasible point", 6, 14, 0.204979400285636, {{0, 10, 24}}},
      {"g21", "linear", 1, 5, 193.724510070035,
       {{0, 1000}, {0, 40, 2}, {100, 300}, {6.3, 6.7}, {5.9, 6.4}, {4.5, 6.25}}},
      {"g22", "linear", 1, 19, 236.430975504001,
       {{0, 20000}, {0, 1e6, 3}, {0, 4e7, 3}, {100, 299.99}, {100, 399.99}, {100.01, 300}, {100, 400}, {100, 600},
        {0, 500, 3}, {0.01, 300}, {0.01, 400}, {-4.7, 6.25, 5}}},
      {"g23", "pooling", 2, 4, -400.0551,
       {{0, 300, 2}, {0, 100}, {0, 200}, {0, 100}, {0, 300}, {0, 100}, {0, 200}, {0.01, 0.03}}},
      {"g24", "linear on two regions", 2, 0, -5.50801327159536, {{0, 3}, {0, 4}}}});
}

// The formulas round, and a binary variable's range starts at -0.51, which rounds to -1. Steps would change that.
Suite realworld() {
  return suite_of_listings("realworld", "Kumar, Wu, Ali, Mallipeddi, Suganthan and Das (2020), as released in July 2020",
                           realworld_formulas, {
      {"rc08", "process synthesis", 2, 0, 2, {{0, 1.6}, {-0.51, 1.49}}},
      {"rc09", "process synthesis and design", 1, 1, 2.557654573955, {{0.5, 1.4, 2}, {-0.51, 1.49}}},
      {"rc10", "process flow sheeting", 3, 0, 1.076543083332, {{0.2, 1}, {-2.22554, -1}, {-0.51, 1.49}}},
      {"rc11", "two reactors", 4, 4, 99.2384636534, {{0, 20, 2}, {0, 10, 2}, {-0.51, 1.49, 2}, {0, 40}}},
      {"rc12", "process synthesis", 9, 0, 2.924830553663, {{0, 100, 3}, {-0.51, 1.49, 4}}},
      {"rc13", "process design", 3, 0, 26887.42221075, {{27, 45, 3}, {77.51, 102.49}, {32.51, 45.49}}},
      {"rc14", "multi-product batch plant", 10, 0, 53638.94272196,
       {{0.51, 3.49, 3}, {250, 2500, 3}, {6, 20}, {4, 16}, {40, 700}, {10, 450}}},
      {"rc15", "speed reducer", 11, 0, 2994.424465757,
       {{2.6, 3.6}, {0.7, 0.8}, {17, 28}, {7.3, 8.3, 2}, {2.9, 3.9}, {5, 5.5}}},
      {"rc16", "refrigeration system", 15, 0, 0.03221300088396, {{0.001, 5, 14}}},
      {"rc17", "spring, case 1", 4, 0, 0.01266523278832, {{0.05, 2}, {0.25, 1.3}, {2, 15}}},
      {"rc18", "pressure vessel", 4, 0, 6059.714335048, {{0.51, 99.49, 2}, {10, 200, 2}}},
      {"rc19", "welded beam", 5, 0, 1.67021772628, {{0.125, 2}, {0.1, 10, 2}, {0.1, 2}}},
      {"rc20", "three-bar truss", 3, 0, 263.8958433765, {{0, 1, 2}}},
      {"rc21", "disc clutch brake", 8, 0, 0.2352424579008, {{60, 80}, {90, 110}, {1, 3}, {0, 1000}, {2, 9}}},
      {"rc22", "planetary gear train", 10, 1, 0.52325,
       {{16.51, 96.49}, {13.51, 54.49}, {13.51, 51.49}, {16.51, 46.49}, {13.51, 51.49}, {47.51, 124.49}, {0.51, 3.49},
        {0.51, 6.49, 2}}},
      {"rc23", "step-cone pulley", 8, 3, 16.06986872513, {{0, 60, 2}, {0, 90, 3}}},
      {"rc24", "robot gripper", 7, 0, 2.54378556754,
       {{10, 150, 2}, {100, 200}, {0, 50}, {10, 150}, {100, 300}, {1, 3.14}}},
      {"rc25", "hydrostatic thrust bearing", 7, 0, 1616.119765051, {{1, 16, 2}, {1e-6, 16e-6}, {1, 16}}},
      {"rc26", "four-stage gearbox", 86, 0, 35.35923197331, {{6.51, 76.49, 8}, {0.51, 4.49, 4}, {0.51, 9.49, 10}}},
      {"rc28", "rolling bearing", 9, 0, 16958.20228694,
       {{125, 150}, {10.5, 31.5}, {4.51, 50.49}, {0.515, 0.6, 2}, {0.4, 0.5}, {0.6, 0.7}, {0.3, 0.4}, {0.02, 0.1},
        {0.6, 0.85}}},
      {"rc29", "gas compressor", 1, 0, 2964895.41734, {{20, 50}, {1, 10}, {20, 50}, {0.1, 60}}},
      {"rc30", "spring, case 2", 8, 0, 2.65855916597, {{0.51, 70.49}, {0.6, 3}, {0.51, 42.49}}},
      {"rc31", "gear train, not rounded", 0, 0, 0, {{12, 60, 4}}},
      {"rc32", "Himmelblau", 6, 0, -30665.53867178, {{78, 102}, {33, 45}, {27, 45, 3}}}});
}
// clang-format on

}  // namespace rookery::constrained
