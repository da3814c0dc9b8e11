// Which figures each paper has, and what they show.
#pragma once

#include <span>
#include <string>

#include "core/numbers.hpp"

namespace rookery {

struct PaperFigure {
  enum class Kind : std::uint8_t {
    mean_curves,
    best_curves,  ///< Of each algorithm's best run.
    boxes,
    rank_counts,
    scalability,
    behaviour,
    awareness,
    weight,
    nodes,
    beams,
  };

  const char* study;
  uint64_t number;
  Kind kind;
  const char* topic;           ///< For the name of its file.
  const char* tags;            ///< Its runs are those of the blocks with any of these.
  const char* columns;         ///< The paper's algorithms, with its own first. Without any, all that the blocks have.
  const char* functions = "";  ///< Their numbers, as in "1-7,9". Without any, all that the blocks have.
  uint64_t step = 0;           ///< If each function has a figure of its own, the difference between their numbers.
  const char* remark = "";     ///< For the caption.
};

/// In the order of each paper.
std::span<const PaperFigure> paper_figures();

/// "ICO-OBL (code)" for "ico-obl (code)".
std::string name_in_paper(const std::string& label);

}  // namespace rookery
