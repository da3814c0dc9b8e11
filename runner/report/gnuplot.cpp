#include "runner/report/gnuplot.hpp"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <cctype>

#include "runner/support/file_names.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/process.hpp"

namespace rookery {
namespace {

/// Where each character starts.
std::vector<size_t> character_starts(const std::string& text) {
  std::vector<size_t> starts;
  for (size_t i = 0; i < text.size(); ++i) {
    if ((static_cast<unsigned char>(text[i]) & 0xc0U) != 0x80) starts.push_back(i);
  }
  return starts;
}

std::string script_for(const std::vector<Figure*>& figures, bool with_pdf) {
  constexpr const char* style = R"(reset
set encoding utf8
set border 3 linecolor rgb '#555555'
set tics nomirror out scale 0.6 textcolor rgb '#333333'
set key outside right top Left reverse samplen 2.4
)";
  std::string script;
  for (size_t i = 0; i < figures.size(); ++i) {
    const Figure& figure = *figures[i];
    script += fmt::format(
        "set terminal svg size {},{} noenhanced font 'sans-serif,12' background '#ffffff'\nset output '{}.svg'\n{}{}\n",
        figure.width, figure.height, i, style, figure.script);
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

std::string gnuplot_text(const std::string& text, size_t longest) {
  std::string shown = printable(text);
  if (const std::vector<size_t> starts = character_starts(shown); starts.size() > longest) {
    shown =
        shown.substr(0, starts[longest / 3]) + "…" + shown.substr(starts[starts.size() - (longest - longest / 3 - 1)]);
  }
  std::string literal = "\"";
  for (const char letter : shown) {
    const auto byte = static_cast<unsigned char>(letter);
    // An octal escape that starts with 0 takes four digits.
    literal += std::isalnum(byte) != 0 ? std::string(1, letter)
                                       : fmt::format(fmt::runtime(byte < 64 ? "\\{:04o}" : "\\{:o}"), byte);
    if (byte == '&' || byte == '\\') literal += "\\342\\200\\213";  // A zero-width space: gnuplot passes entities on.
  }
  return literal + "\"";
}

int text_width(const std::string& text, size_t longest) {
  return 8 * static_cast<int>(std::min(character_starts(text).size(), longest));
}

std::string draw(const std::vector<Figure*>& figures, const std::string& folder) {
  if (!find_program("gnuplot")) return "gnuplot was not found; install it (the package gnuplot-nox) to get the figures";
  const TemporaryFolder work;
  write_file(work / "figures.gp", script_for(figures, !folder.empty()));
  const Process gnuplot({"gnuplot", "--default-settings", "figures.gp"}, {.folder = work.path()});
  std::string complaint;
  std::array<char, 400> chunk{};
  for (ssize_t got = 0; (got = ::read(gnuplot.errors.descriptor(), chunk.data(), chunk.size())) > 0;)
    complaint.assign(chunk.data(), got);
  if (const std::string end = gnuplot.wait(infinity).value_or(""); !end.empty()) {
    return fmt::format("gnuplot {}: {}", end, printable(trim(complaint)));
  }
  FileNames names;
  for (size_t i = 0; i < figures.size(); ++i) {
    figures[i]->svg = read_whole(work / fmt::format("{}.svg", i));
    if (folder.empty()) continue;
    const std::string stem = folder + "/" + names.of(figures[i]->name);
    write_file(stem + ".svg", figures[i]->svg);
    write_file(stem + ".pdf", read_whole(work / fmt::format("{}.pdf", i)));
  }
  return {};
}

}  // namespace rookery
