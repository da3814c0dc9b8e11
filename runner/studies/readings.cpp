#include "runner/studies/readings.hpp"

#include <algorithm>

#include "core/text.hpp"
#include "runner/studies/study.hpp"

namespace rookery {
namespace {

constexpr std::string_view continuous_vessel = "engineering/pressure-vessel-continuous";

constexpr Inference all_inferences[] = {
    {"inccla", "inccla,nccla,inccla1,inccla2,inccla3", "", Reading::inferred_only,
     "Acceptance, bounds, Eq. 6, 8, 19 and 23 and the absence of a bias were settled by their fit to the tables."},
    {"inccla", "", inferred_variant, Reading::inferred, "Four changes to CEC2013 were fitted to the tables."},
    {"nicsa", "(first)", "", Reading::inferred, "The Lévy step scales the first coordinate in all."},
    {"nicsa", "(clamped)", "", Reading::inferred, "A move out of the box is clamped, where the original drops it."},
    {"nicsa", "(best)", "", Reading::inferred, "Sine and cosine steps scale with the best point. It was tried second."},
    {"nicsa", "fpa", "", Reading::inferred_only, "Yang's program was taken, because the textbook form misses."},
    {"nicsa", "", "classic/f6,classic/f13,classic/f20", Reading::inferred_only,
     "The results chose f6 without its floor, the standard f13, and a constant of f20."},
    {"ifcsa", "ifcsa,csa-fpa-cauchy", "", Reading::inferred_only,
     "The authors' program decides the awareness curve, the Cauchy step and the start, where the text differs."},
    {"ifcsa", "(scaled)", "", Reading::inferred, "The Lévy step of Eq. 4 has the factor 0.01."},
    {"ifcsa", "", "ifcsa/f13,ifcsa/f14,ifcsa/f15", Reading::inferred_only,
     "The results chose the standard forms over the printed ones."},
    {"iico", "(code)", "", Reading::inferred, "The authors' program takes the place of the text."},
    {"iico", "(uncharged)", "", Reading::inferred, "As (code), and opposite points cost no evaluation."},
    {"iico", "(2 clones)", "", Reading::inferred,
     "As (code), and for IICO (uncharged), with S_max = 2 where Table 7 prints 40."},
    {"iico", "", continuous_vessel, Reading::inferred, "The plates have any thickness, as in the printed designs."},
    {"iico", "", "engineering/welded-beam", Reading::inferred_only,
     "The shear limit is 13600, which the quoted rivals fit, for the printed 13000."},
    {"gfcs", "gfcs,cs,ics,acs,acsa,gcs,vcs", "", Reading::inferred_only,
     "Discovery is Eq. 7 on each coordinate, as in Yang's program, which fits. The pseudocode discards worst nests."},
    {"gfcs", "de", "", Reading::inferred_only, "The paper gives no settings. Those of the Yarpiz program fit."},
    {"gfcs", "(yarpiz)", "", Reading::inferred, "The Yarpiz program takes the place of the cited original."},
    {"gfcs", "(reconstructed)", "", Reading::inferred, "The formulas are guessed, and NACS itself cannot be run."},
    {"winners", "(as entered)", "", Reading::inferred,
     "The competition entry archived trials, where the paper archives parents."},
};

}  // namespace

const char* describe(Reading reading) {
  constexpr const char* words[] = {"printed", "inferred only", "inferred", "edited"};
  return words[static_cast<size_t>(reading)];
}

bool Inference::covers(const CellKey& cell) const {
  const std::string name = split(column_of(cell.algorithm), ':').front();
  const auto is_algorithm = [&](const std::string& one) {
    return one.starts_with('(') ? cell.algorithm.ends_with(one) : one == name;
  };
  const auto is_problem = [&](const std::string& one) { return cell.problem.ends_with(one); };
  return (algorithms.empty() || std::ranges::any_of(split(algorithms, ','), is_algorithm)) &&
         (problems.empty() || std::ranges::any_of(split(problems, ','), is_problem));
}

std::span<const Inference> inferences() { return all_inferences; }

std::string printed_problem(std::string_view study, const std::string& problem) {
  if (study == "iico" && problem == continuous_vessel) return "engineering/pressure-vessel";
  return problem.substr(0, problem.find(inferred_variant));
}

Reading reading_of(std::string_view study, const CellKey& cell) {
  Reading reading = column_of(cell.algorithm) == cell.algorithm ? Reading::printed : Reading::inferred;
  for (const Inference& inference : all_inferences) {
    if (inference.study == study && inference.covers(cell)) reading = std::max(reading, inference.reading);
  }
  return reading;
}

}  // namespace rookery
