#include "runner/exchange/cec_files.hpp"

#include <algorithm>

#include "problems/cec/later.hpp"

namespace rookery {

size_t usual_mark_count(const std::string& suite) { return suite >= "cec2020" ? 16 : suite == "cec2013" ? 11 : 14; }

std::vector<uint64_t> cec_marks(size_t count, uint64_t dimension, uint64_t budget) {
  std::vector<uint64_t> marks;
  if (count == 16) {
    marks = cec::power_marks(dimension, budget);
  } else if (count == 1000) {
    for (uint64_t k = 1; k <= count; ++k) marks.push_back(budget * k / count);
  } else {
    marks = count == 11 ? std::vector<uint64_t>{1} : std::vector<uint64_t>{1, 2, 3, 5};
    for (uint64_t percent = 10; percent <= 100; percent += 10) marks.push_back(percent);
    for (uint64_t& mark : marks) mark = budget * mark / 100;
  }
  for (uint64_t& mark : marks) mark = std::max<uint64_t>(mark, 1);
  return marks;
}

}  // namespace rookery
