#include "runner/report/style.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "core/hash.hpp"
#include "runner/plan/given_order.hpp"

namespace rookery {
namespace {

// The first four are for users' algorithms. Most of the others are from Okabe and Ito's colour-blind-safe set.
constexpr std::array palette = {"#D7191C", "#000000", "#C51B8A", "#8C510A", "#0072B2", "#E69F00",
                                "#009E73", "#7B52AB", "#56B4E9", "#666666", "#999933", "#E78AC3"};
constexpr size_t own_colours = 4;
// The six shapes filled, for users' algorithms; then the same open, and three of strokes.
constexpr size_t own_markers = 6, all_markers = 15;
constexpr size_t dash_count = 4;

/// Every choice: first those of the label's own kind, from the one that it prefers on.
std::vector<size_t> preferences(uint64_t hash, bool is_own, size_t own, size_t all) {
  std::vector<size_t> choices(all);
  std::iota(choices.begin(), choices.end(), size_t{0});
  const auto others = choices.begin() + own;
  std::rotate(choices.begin(), choices.begin() + hash % own, others);
  std::rotate(others, others + hash % (all - own), choices.end());
  if (!is_own) std::rotate(choices.begin(), others, choices.end());
  return choices;
}

class StyleChooser {
 public:
  Style choose(const std::string& label, bool is_own) {
    const uint64_t hash = Hash().add_text(label).value();
    const size_t colour = std::ranges::min(preferences(hash >> 8U, is_own, own_colours, palette.size()), {},
                                           [&](size_t c) { return colour_uses_.at(c); });
    const size_t dash = colour_uses_.at(colour)++ % dash_count;
    // No two lines of one dash share a marker, so that they differ in grey too.
    const size_t marker =
        std::ranges::min(preferences(hash >> 32U, is_own, own_markers, all_markers), {},
                         [&](size_t m) { return std::pair(pair_uses_.at(dash).at(m), marker_uses_.at(m)); });
    ++pair_uses_.at(dash).at(marker);
    ++marker_uses_.at(marker);
    return {palette.at(colour), Style::Dash(dash),
            Style::Marker(1 + (marker < own_markers ? marker : marker - own_markers)), marker < own_markers};
  }

 private:
  std::array<size_t, palette.size()> colour_uses_{};
  std::array<size_t, all_markers> marker_uses_{};
  std::array<std::array<size_t, all_markers>, dash_count> pair_uses_{};
};

}  // namespace

Style style_of(size_t series) {
  return {palette.at((own_colours + series) % palette.size()), Style::Dash(series / palette.size() % dash_count)};
}

Style points_style(size_t series, Style::Marker marker) { return {style_of(series).colour, Style::Dash::none, marker}; }

std::map<std::string, Style> styles_in(const Archive& archive) {
  enum class Kind : std::uint8_t { own, imported, built_in };
  std::map<std::string, Kind> kinds;
  for (const auto& [key, cell] : archive.cells)
    kinds[key.algorithm] = cell.has_users_algorithm() ? Kind::own
                           : cell.is_imported()       ? Kind::imported
                                                      : Kind::built_in;
  std::vector<std::string> labels;
  for (std::vector<std::string>& group : labels_as_given(archive)) {
    std::ranges::sort(group);
    labels.insert(labels.end(), group.begin(), group.end());
  }
  std::map<std::string, Style> styles;
  StyleChooser chooser;
  for (const Kind kind : {Kind::own, Kind::imported}) {
    for (const std::string& label : labels) {
      if (kinds[label] == kind && styles.size() < own_colours) styles[label] = chooser.choose(label, true);
    }
  }
  for (const std::string& label : labels) {
    if (!styles.contains(label)) styles[label] = chooser.choose(label, false);
  }
  return styles;
}

}  // namespace rookery
