// How much room text takes, so that tables and figures can be laid out before anything is typeset.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rookery {

/// The UTF-8 sequences of a valid text.
std::vector<std::string_view> characters_of(std::string_view text);

/// In ems of Computer Modern at 8 points, and rather too much than too little. Most other fonts for text are narrower.
double width_in_ems(std::string_view text);

using WidthOf = double (*)(std::string_view text);

/// Lines of at most that width. They break at blanks, else after punctuation, else anywhere.
std::vector<std::string> wrapped(std::string_view text, double width, WidthOf width_of);

}  // namespace rookery
