#include "runner/exchange/cec_files.hpp"

#include <algorithm>

#include "core/recorder.hpp"
#include "core/text.hpp"
#include "problems/cec/later.hpp"

namespace rookery {

size_t usual_mark_count(const std::string& suite) { return suite >= "cec2020" ? 16 : suite == "cec2013" ? 11 : 14; }

std::vector<uint64_t> cec_marks(const std::string& suite, size_t count, uint64_t dimension, uint64_t budget) {
  std::vector<uint64_t> marks;
  if (count == 16) {
    marks = (suite == "cec2021" ? cec::rounded_power_marks : cec::power_marks)(dimension, budget);
  } else if (count == mark_count) {
    for (uint64_t k = 1; k <= count; ++k) marks.push_back(mark_at(k, budget));
  } else {
    marks = count == 11 ? std::vector<uint64_t>{1} : std::vector<uint64_t>{1, 2, 3, 5};
    for (uint64_t percent = 10; percent <= 100; percent += 10) marks.push_back(percent);
    for (uint64_t& mark : marks) mark = budget * mark / 100;
  }
  for (uint64_t& mark : marks) mark = std::max<uint64_t>(mark, 1);
  return marks;
}

std::string spell_matrix(const std::vector<std::vector<std::string>>& rows, const char* separator) {
  std::string text;
  for (const std::vector<std::string>& row : rows) text += join(row, separator) + "\n";
  return text;
}

}  // namespace rookery
