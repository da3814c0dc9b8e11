#include "runner/report/figure.hpp"

#include <algorithm>
#include <cmath>

#include "runner/support/messages.hpp"

namespace rookery {
namespace {

std::vector<size_t> character_starts(const std::string& text) {
  std::vector<size_t> starts;
  for (size_t i = 0; i < text.size(); ++i) {
    if ((static_cast<unsigned char>(text[i]) & 0xc0U) != 0x80) starts.push_back(i);
  }
  return starts;
}

}  // namespace

double Axis::shown(double value) const {
  constexpr double largest_drawn = 1e300;
  if (!(std::abs(value) < largest_drawn)) return not_a_number;
  return scale == Scale::logarithmic ? std::max(value, 0.0) : value;
}

std::string SideLabel::text() const { return fmt::format("{} ({})", figure_text(name), note); }

Style style_of(size_t series) {
  constexpr std::array colours = {"#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000"};
  constexpr std::array dashes = {Style::Dash::solid, Style::Dash::dashed, Style::Dash::dotted, Style::Dash::dash_dot};
  return {colours[series % colours.size()], dashes[series / colours.size() % dashes.size()]};
}

Style points_style(size_t series, Style::Marker marker) { return {style_of(series).colour, Style::Dash::none, marker}; }

std::string figure_text(const std::string& text, size_t longest) {
  std::string shown = printable(text);
  const std::vector<size_t> starts = character_starts(shown);
  if (starts.size() <= longest) return shown;
  return shown.substr(0, starts[longest / 3]) + "…" + shown.substr(starts[starts.size() - (longest - longest / 3 - 1)]);
}

int widest(const std::vector<std::string>& labels) {
  size_t most = 0;
  for (const std::string& label : labels) most = std::max(most, character_starts(figure_text(label)).size());
  return 8 * static_cast<int>(most);
}

}  // namespace rookery
