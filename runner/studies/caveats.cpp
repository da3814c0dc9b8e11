#include <stdexcept>

#include "runner/studies/study.hpp"

namespace rookery {
namespace {

// A cell is set aside only for a reason that needs no run of ours. Every other caveat is a likely cause.
constexpr Caveat caveats[] = {
    {"misprint", false, "The printed cell contradicts its own row or its function's range, or repeats another cell."},
    {"initial-value", false,
     "Every cuckoo variant is printed as 1e10 with deviation 0. That is the value at which Yang's program starts its "
     "nests, and random points on F3 lie above it. We infer that it is that constant, not a result."},
    {"discrete-aco", false,
     "The paper cites the discrete Ant System and gives no continuous form; ours is another algorithm."},
    {"infeasible", false,
     "The printed design breaks a constraint of the standard problem; the table of designs shows by how much."},
    {"off-grid", false, "The paper asks for plates in steps of 1/16, which its own designs do not have.", true},
    {"continuous-gears", false,
     "The printed value is not that of the printed design, and four of the seven are below the least that whole "
     "numbers of teeth allow."},
    {"own-nodes", false, "The paper shows its nodes only in a figure, so this instance has other positions."},
    {"quoted", false, "The paper quotes this design from other work, and states no protocol for it."},
    {"outside-box", false,
     "The authors' program lets its jitter leave the box, and its best points on this function lie outside. With a "
     "clip "
     "added, its means on F4, F25, F27, F29 and F30 are 60.0, 386.7, 472.6, 402.1 and 1987 over 8 runs."},
    {"never-feasible", false, "No feasible point is known, so the published errors are those of infeasible points."},
    {"partly-infeasible", false, "The published mean includes infeasible runs. The table of medians has this problem."},
    {"rdex-rerun", true, "The authors' own program gives a mean of 684 here, over 12 runs."},
    {"batch-fault", true, "In the organisers' code, one point without a real angle spoils its whole generation."},
    {"entry-falls-short", true, "The authors' submitted program does worse than its published runs."},
    {"other-cec2013", true,
     "Most published values of these 19 functions appear when the asymmetry transform and the shifts of CEC2013 are "
     "altered, so we infer a different port. The rows with variant=inferred try it. The authors' code was not seen.",
     true},
    {"other-function", true, "No form of this function that was tried fits all of its columns."},
    {"doubtful-label", true,
     "The column may not be the algorithm that it names: the one headed GWO has 143 on the sphere, where that "
     "algorithm gives about 1e-170. Which column is which cannot be established."},
    {"lsrtde-files", true,
     "On F18, F29 and F30 the author's code does not give the author's files. Like those, this function uses shuffle "
     "data."},
    {"displaced-rows", true, "CSA's rows f2 to f6 of this table fit the functions f3 to f7."},
    {"quoted-means", true,
     "This rival is recalled, and its column seems to be quoted from runs at D = 10 with an unknown budget."},
    {"inexact", true,
     "This rival is recalled, and probably inexact: two papers agree with each other on it better than with Rookery."},
    {"reconstruction", true, "Only the outline of NACS was found. The formulas of the reconstruction are guessed."},
    {"levy-base", true,
     "NICSA as its text describes it does not give its tables. With levy_base=first, labelled (first), most of them "
     "appear. That reading is inferred from the numbers; the authors' code was not seen. A few stalled runs set some "
     "means."},
    {"nicsa-pso", true,
     "With the stated settings, this form of PSO does far better than the column. The cause is unknown."},
    {"csa-settings", true,
     "At D = 100 the column fits 50 crows, not the stated 10. On f20 to f23 its cells were recovered from a damaged "
     "table."},
    {"uncharged", true,
     "The published IICO values fit the authors' file, not the text, and only when opposite points are not charged to "
     "the budget, labelled (uncharged). The text and the file both charge them."},
    {"iico-cec", true,
     "The paper states no S_max for CEC2014. With 40 our errors are of the same order, and mostly lower."},
    {"partial-text", true,
     "The text leaves steps open, and no reading that was tried fits all cells. The authors' code was not seen."},
    {"gfcs-unimodal", true,
     "On F2, F4 and F6 results are heavy-tailed, and no reading that was tried reaches the published means."},
    {"ics", true, "The paper gives only the limits of this rival's schedules."},
    {"unknown-settings", true, "The paper gives no settings for this rival."},
    {"archived-trial", true,
     "The published results come from the code as entered, labelled (as entered), which archived trials, not parents."},
};

}  // namespace

const Caveat* find_caveat(std::string_view key) {
  for (const Caveat& caveat : caveats) {
    if (caveat.key == key) return &caveat;
  }
  if (!key.empty()) throw std::logic_error("a study names the unknown caveat " + std::string(key));
  return nullptr;
}

}  // namespace rookery
