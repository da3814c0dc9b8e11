#include "runner/report/gnuplot.hpp"

#include <unistd.h>

#include <array>

#include "runner/report/gnuplot_script.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/process.hpp"

namespace rookery {
namespace {

/// Each terminal has its own units for fonts, lines and markers. These factors make a pixel the same in all.
std::string terminal_for(const Figure& figure, const std::string& format) {
  const std::string look = "noenhanced background '#ffffff'";
  if (format == "svg")
    return fmt::format("svg size {},{} {} font 'sans-serif,{}'", figure.width, figure.height, look, font_size);
  if (format == "pdf") {
    return fmt::format(
        "pdfcairo size {:.4f},{:.4f} {} font 'sans-serif,{}' fontscale 0.5625 linewidth 1.3 pointscale 0.95 dashlength "
        "1.8",
        figure.width / 96.0, figure.height / 96.0, look, font_size);
  }
  constexpr int factor = png_magnification;
  return fmt::format("pngcairo size {},{} {} font 'sans-serif,{}' fontscale {} linewidth {} pointscale {}",
                     factor * figure.width, factor * figure.height, look, font_size, 0.75 * factor, factor, factor);
}

std::string script_for(const std::vector<const Figure*>& figures, const std::string& format) {
  std::string script = "set encoding utf8\n";
  for (size_t i = 0; i < figures.size(); ++i) {
    script += fmt::format("set terminal {}\nset output 'figure{}'\n{}unset output\n", terminal_for(*figures[i], format),
                          i, gnuplot_script(*figures[i]));
  }
  return script;
}

std::string read_whole(const std::string& path) {
  const File file = File::to_read(path);
  return file.read_at(0, file.size());
}

}  // namespace

Drawings draw_with_gnuplot(const std::vector<const Figure*>& figures, const std::string& format) {
  if (!find_program("gnuplot"))
    return {.obstacle = "gnuplot was not found; install it (the package gnuplot-nox) to get the figures"};
  const TemporaryFolder work;
  write_file(work / "figures.gp", script_for(figures, format));
  const Process gnuplot({"gnuplot", "--default-settings", "figures.gp"}, {.folder = work.path()});
  std::string complaint;
  std::array<char, 400> chunk{};
  for (ssize_t got = 0; (got = ::read(gnuplot.errors.descriptor(), chunk.data(), chunk.size())) > 0;)
    complaint.assign(chunk.data(), got);
  if (const std::string end = gnuplot.wait(infinity).value_or(""); !end.empty()) {
    return {.obstacle = fmt::format("gnuplot {}: {}", end, printable(trim(complaint)))};
  }
  Drawings drawings;
  for (size_t i = 0; i < figures.size(); ++i) drawings.files.push_back(read_whole(work / fmt::format("figure{}", i)));
  return drawings;
}

}  // namespace rookery
