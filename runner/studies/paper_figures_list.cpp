#include "runner/studies/paper_figures_list.hpp"

#include <algorithm>
#include <cctype>

#include "runner/studies/study.hpp"

namespace rookery {

std::span<const PaperFigure> paper_figures() {
  using enum PaperFigure::Kind;
  constexpr const char* of_inccla = "inccla,nccla,nsabc,msca,iattp,icsa";
  constexpr const char* of_nicsa = "nicsa,csa,ba,cs,de,fpa,gwo,pso,tlbo";
  constexpr const char* of_ifcsa = "ifcsa,csa,boa,ssa,gwo,miscsa";
  constexpr const char* of_iico = "iico,ico,aoa,eo,gwo,hho,ma,pso,sca,sma,woa";
  constexpr const char* cuckoos = "gfcs,cs,ics,acs,msrcs,vcs";
  // clang-format off
  static constexpr PaperFigure figures[] = {
      {"inccla", 3, weight, "weight", "figures", "inccla"},
      {"inccla", 4, mean_curves, "convergence", "9", of_inccla},
      {"inccla", 5, nodes, "nodes", "beamforming", ""},
      {"inccla", 6, beams, "beam-patterns", "beamforming", of_inccla},

      {"nicsa", 4, best_curves, "convergence", "4,5,6", of_nicsa, "1-23", 1},
      {"nicsa", 27, boxes, "boxes", "4,5,6", of_nicsa, "1-23", 1},

      {"ifcsa", 3, awareness, "awareness", "figures", "ifcsa"},
      {"ifcsa", 5, mean_curves, "adaptive-awareness", "5,6,7,8", "ifcsa,csa-fpa-cauchy", "1,2,8,10,14,16", 1},
      {"ifcsa", 11, best_curves, "convergence", "5", of_ifcsa, "1-7", 2},
      {"ifcsa", 12, boxes, "boxes", "5", of_ifcsa, "1-7", 2},
      {"ifcsa", 25, best_curves, "convergence", "6", of_ifcsa, "8-14", 1},
      {"ifcsa", 32, boxes, "boxes", "6", of_ifcsa, "8-14", 1},
      {"ifcsa", 39, best_curves, "convergence", "7", of_ifcsa, "15-20", 1},
      {"ifcsa", 45, boxes, "boxes", "7", of_ifcsa, "15-20", 1},

      {"iico", 2, mean_curves, "stagnation", "8", "ico", "1"},
      {"iico", 4, mean_curves, "sensitivity", "sensitivity", "", "", 0,
       "The paper's text names no function and no value but 3, so the others are this project's choice."},
      {"iico", 5, mean_curves, "ablation", "ablation", "iico,ico,ico-obl,ico-aps", "1,4,8,10,12,14,19,21,24,26"},
      {"iico", 6, behaviour, "behaviour", "figures", "iico,ico", "", 0,
       "The paper's text names only F3, so the other functions are this project's choice."},
      {"iico", 7, mean_curves, "convergence", "8,9,10", of_iico},
      {"iico", 8, scalability, "scalability", "scalability", ""},

      {"gfcs", 2, rank_counts, "ranks", "2", "gfcs,gcs,acsa,nacs,vcs"},
      {"gfcs", 3, rank_counts, "ranks", "3", "gfcs,cs,ics,acs,msrcs"},
      {"gfcs", 4, mean_curves, "convergence", "2,3", cuckoos, "2,4,6,7,9,12,13,15,18,19,23,24"},
      {"gfcs", 5, rank_counts, "ranks", "4", cuckoos},
      {"gfcs", 6, mean_curves, "convergence", "4", cuckoos, "2,4,7,9,12,13,19,21,27"},
      {"gfcs", 7, rank_counts, "ranks", "5", "gfcs,de,fa,nabc,abcx,cude,msbso"},
      {"gfcs", 8, rank_counts, "ranks", "6", "gfcs,ga,pso,aco,abc,bso"},
  };
  // clang-format on
  return figures;
}

std::string name_in_paper(const std::string& label) {
  constexpr std::pair<std::string_view, const char*> special[] = {{"csa-fpa-cauchy", "IFCSA with AP = 0.1"},
                                                                  {"iico:max_stagnation=", "maxStag = "}};
  for (const auto& [start, name] : special) {
    if (label.starts_with(start)) return name + label.substr(start.size());
  }
  std::string name = label;
  const size_t stem = std::min(column_of(label).size(), label.find(':'));
  std::ranges::transform(label.substr(0, stem), name.begin(),
                         [](unsigned char letter) { return std::toupper(letter); });
  return name;
}

}  // namespace rookery
