#include "runner/report/figure.hpp"

#include <algorithm>
#include <cmath>

#include "runner/support/messages.hpp"
#include "runner/support/text_width.hpp"

namespace rookery {

double Axis::shown(double value) const {
  constexpr double largest_drawn = 1e300;
  if (!(std::abs(value) < largest_drawn)) return not_a_number;
  return scale == Scale::logarithmic ? std::max(value, 0.0) : value;
}

double Axis::position_of(double value) const {
  value = shown(value);
  if (scale != Scale::logarithmic) return (value - from) / (to - from);
  const double zero = std::log10(from) - zero_gap;
  const double start = zero - zero_gap / 2;
  return ((value == 0 ? zero : std::log10(value)) - start) / (std::log10(to) - start);
}

double Axis::widest_tick() const {
  double widest = 0;
  for (const Tick& tick : ticks) widest = std::max(widest, figure_text_width(tick.label));
  return widest;
}

double figure_text_width(std::string_view text) {
  constexpr std::string_view superscripts = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹";
  double ems = 0;
  for (const std::string_view character : characters_of(text)) {
    const bool is_small = character.size() > 1 && superscripts.find(character) != std::string_view::npos;
    ems += is_small ? 0.46 : std::min(1.18 * width_in_ems(character), character == "_" ? 0.55 : 1.0);
  }
  return font_size * ems;
}

std::string Panel::number_in(const Bars& layer, size_t i) const {
  const double room = frame.height * (y.position_of(layer.upper[i]) - y.position_of(layer.lower[i]));
  return room >= font_size - 2 ? format_real(layer.upper[i] - layer.lower[i]) : "";  // Digits have no descenders.
}

std::string figure_text(const std::string& text, double widest) {
  std::string shown = printable(text);
  if (figure_text_width(shown) <= widest) return shown;
  const std::vector<std::string_view> characters = characters_of(shown);
  std::string start;
  std::string end;
  size_t first = 0;
  for (; figure_text_width(start) + 2 * font_size < widest / 2; ++first) start += characters[first];
  for (size_t last = characters.size() - 1; last > first && figure_text_width(start + end) + 2 * font_size < widest;
       --last)
    end.insert(0, characters[last]);
  return start + "…" + end;
}

}  // namespace rookery
