#include "runner/support/escape.hpp"

#include <initializer_list>

#include <map>
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

using Replacements = std::initializer_list<std::pair<std::string_view, std::string_view>>;

std::string replaced(std::string_view text, Replacements replacements) {
  std::string result;
  while (!text.empty()) {
    std::pair<std::string_view, std::string_view> step = {text.substr(0, 1), text.substr(0, 1)};
    for (const auto& candidate : replacements) {
      if (text.starts_with(candidate.first)) step = candidate;
    }
    result += step.second;
    text.remove_prefix(step.first.size());
  }
  return result;
}

/// pdfLaTeX reads accented Latin letters and stops at most others. Greek is spelt out, the rest shown by its code.
std::string latex_for_code_point(uint32_t code, std::string_view bytes) {
  static const std::vector<std::string> greek = split(
      "\\alpha \\beta \\gamma \\delta \\epsilon \\zeta \\eta \\theta \\iota \\kappa \\lambda \\mu \\nu \\xi o \\pi "
      "\\rho \\varsigma \\sigma \\tau \\upsilon \\phi \\chi \\psi \\omega",
      ' ');
  const bool lacks_glyph = code == 0xd0 || code == 0xde || code == 0xf0 || code == 0xfe;
  if ((code >= 0xc0 && code <= 0xff && !lacks_glyph) || code == 0x2013 || code == 0x2014) return std::string(bytes);
  if (code >= 0x3b1 && code <= 0x3c9) return "$" + greek[code - 0x3b1] + "$";
  static const std::map<uint32_t, const char*> symbols = {
      {0xa0, "~"},          {0xb1, "$\\pm$"}, {0xd7, "$\\times$"}, {0x2020, "$\\dagger$"}, {0x2021, "$\\ddagger$"},
      {0x2026, "\\dots{}"}, {0x2212, "$-$"},  {0x2264, "$\\le$"},  {0x2265, "$\\ge$"},     {0x2018, "`"},
      {0x2019, "'"},        {0x201c, "``"},   {0x201d, "''"}};
  return symbols.contains(code) ? symbols.at(code) : fmt::format("(U+{:04X})", code);
}

}  // namespace

std::string csv_field(std::string_view text) {
  const size_t first = text.find_first_not_of('\'');
  const bool is_sign = text == "+" || text == "-" || text == "=";
  const bool is_formula = !is_sign && first != std::string_view::npos &&
                          std::string_view("=+-@\t\r").find(text[first]) != std::string_view::npos;
  const std::string field = (is_formula ? "'" : "") + valid_utf8(text);
  return field.find_first_of(",;\"\r\n") == std::string::npos ? field : "\"" + replaced(field, {{"\"", "\"\""}}) + "\"";
}

std::string toml_string(std::string_view text) {
  std::string result = "\"";
  for (const char letter : valid_utf8(text)) {
    if (letter == '"' || letter == '\\') result += '\\';
    result += static_cast<unsigned char>(letter) < ' ' ? fmt::format("\\u{:04x}", int{letter}) : std::string(1, letter);
  }
  return result + "\"";
}

std::string markdown_text(std::string_view text) {
  std::string result;
  for (const char letter : printable(text)) {
    if (std::string_view("\\`*_[]|~$#").find(letter) != std::string_view::npos) result += '\\';
    result += letter;
  }
  return replaced(result, {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}});
}

std::string latex_text(std::string_view text) {
  const std::string escaped = replaced(printable(text), {{"\\", "\\textbackslash{}"},
                                                         {"{", "\\{"},
                                                         {"}", "\\}"},
                                                         {"&", "\\&"},
                                                         {"%", "\\%"},
                                                         {"$", "\\$"},
                                                         {"#", "\\#"},
                                                         {"_", "\\_"},
                                                         {"~", "\\textasciitilde{}"},
                                                         {"^", "\\textasciicircum{}"},
                                                         {"<", "\\textless{}"},
                                                         {">", "\\textgreater{}"},
                                                         {"|", "\\textbar{}"},
                                                         {"[", "{[}"},
                                                         {"]", "{]}"},
                                                         {"*", "{*}"},
                                                         {"--", "-{}-"}});
  std::string result;
  for (std::string_view rest = escaped; !rest.empty();) {
    const auto lead = static_cast<unsigned char>(rest[0]);
    const std::string_view bytes = rest.substr(0, lead < 0xc0 ? 1 : __builtin_clz(~(uint32_t{lead} << 24U)));
    uint32_t code = lead & (0x7fU >> bytes.size());
    for (const char tail : bytes.substr(1)) code = code << 6U | (static_cast<unsigned char>(tail) & 0x3fU);
    result += lead < 0x80 ? std::string(bytes) : latex_for_code_point(code, bytes);
    rest.remove_prefix(bytes.size());
  }
  return result;
}

std::string latex_number(std::string_view text) { return replaced(text, {{"-", "$-$"}}); }

std::string markup_text(std::string_view text) {
  return replaced(printable(text), {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"'", "&#39;"}});
}

}  // namespace rookery
