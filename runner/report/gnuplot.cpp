#include "runner/report/gnuplot.hpp"

#include <unistd.h>

#include <array>

#include "runner/report/gnuplot_script.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/process.hpp"

namespace rookery {
namespace {

std::string script_for(const std::vector<const Figure*>& figures, bool with_pdf) {
  std::string script = "set encoding utf8\n";
  for (size_t i = 0; i < figures.size(); ++i) {
    const Figure& figure = *figures[i];
    script += fmt::format(
        "set terminal svg size {},{} noenhanced font 'sans-serif,12' background '#ffffff'\nset output '{}.svg'\n{}",
        figure.width, figure.height, i, gnuplot_script(figure));
    if (!with_pdf) continue;
    script += fmt::format(
        "set terminal pdfcairo size {:.2f},{:.2f} noenhanced font 'sans-serif,12'\nset output '{}.pdf'\nreplot\n",
        figure.width / 96.0, figure.height / 96.0, i);
  }
  return script + "unset output\n";
}

std::string read_whole(const std::string& path) {
  const File file = File::to_read(path);
  return file.read_at(0, file.size());
}

}  // namespace

Drawings draw_with_gnuplot(const std::vector<const Figure*>& figures, bool with_pdf) {
  if (!find_program("gnuplot"))
    return {.obstacle = "gnuplot was not found; install it (the package gnuplot-nox) to get the figures"};
  const TemporaryFolder work;
  write_file(work / "figures.gp", script_for(figures, with_pdf));
  const Process gnuplot({"gnuplot", "--default-settings", "figures.gp"}, {.folder = work.path()});
  std::string complaint;
  std::array<char, 400> chunk{};
  for (ssize_t got = 0; (got = ::read(gnuplot.errors.descriptor(), chunk.data(), chunk.size())) > 0;)
    complaint.assign(chunk.data(), got);
  if (const std::string end = gnuplot.wait(infinity).value_or(""); !end.empty()) {
    return {.obstacle = fmt::format("gnuplot {}: {}", end, printable(trim(complaint)))};
  }
  Drawings drawings;
  for (size_t i = 0; i < figures.size(); ++i) {
    drawings.svg.push_back(read_whole(work / fmt::format("{}.svg", i)));
    if (with_pdf) drawings.pdf.push_back(read_whole(work / fmt::format("{}.pdf", i)));
  }
  return drawings;
}

}  // namespace rookery
