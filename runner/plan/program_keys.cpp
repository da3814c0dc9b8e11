#include "runner/plan/program_keys.hpp"

#include <algorithm>
#include <filesystem>

#include "runner/external/placeholders.hpp"
#include "runner/plan/program_fields.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/support/file.hpp"

namespace rookery {
namespace {

bool truth_of(const toml::node& node) {
  if (!node.is_boolean()) refuse("true or false belongs here, without quotes");
  return node.as_boolean()->get();
}

size_t place_among(const char* kind, const toml::node& node, const std::vector<std::string>& names) {
  const std::string name = lower_case(scalar_text(node));
  const size_t place = std::ranges::find(names, name) - names.begin();
  if (place == names.size()) refuse_unknown(kind, name, names);
  return place;
}

std::string one_line_of(const toml::node& node) {
  std::string text = scalar_text(node);
  if (trim(text).empty() || text.find_first_of(std::string_view("\n\r\0", 3)) != std::string::npos)
    refuse("one line of text belongs here; give it, or remove the key");
  return text;
}

std::string name_in_work_folder(const toml::node& node) {
  const std::filesystem::path name = std::filesystem::path(one_line_of(node)).lexically_normal();
  if (name.is_absolute() || *name.begin() == ".." || name == "." || !name.has_filename()) {
    refuse("{} is no file within the program's own folder, so its copies would share it; give a name such as run.dat",
           in_quotes(name.string()));
  }
  return name;
}

}  // namespace

Fields ProgramKeys::fields() {
  using Node = const toml::node&;
  return {{"command", [this](Node node) { problem_.command = read_command(node); }},
          {"files",
           [this](Node node) {
             for (const std::string& name : texts_of(node)) add_file(name);
           }},
          {"timeout", [this](Node node) { problem_.timeout = parse_timeout(scalar_text(node)); }},
          {"input", [this](Node node) { input_ = static_cast<Input>(place_among("input", node, input_names)); }},
          {"input_file", [this](Node node) { problem_.input_file = name_in_work_folder(node); }},
          {"output_file", [this](Node node) { problem_.output_file = name_in_work_folder(node); }},
          {"template", [this](Node node) { read_template(one_line_of(node)); }},
          {"exit_codes",
           [this](Node node) {
             problem_.exit_codes = parse_ranges("exit code", join(texts_of(node), ","), 0, 255, 256);
             has_exit_codes_ = true;
           }},
          {"marker", [this](Node node) { problem_.format.marker = one_line_of(node); }},
          {"ignore", [this](Node node) { line_matcher(problem_.format.ignore = one_line_of(node)); }},
          {"skip_lines",
           [this](Node node) {
             problem_.format.skip_lines = parse_count_within("number of lines", scalar_text(node), 0, 1'000'000);
           }},
          {"own_folder", [this](Node node) { own_folder_ = truth_of(node); }},
          {"on_failure",
           [this](Node node) { problem_.counts_failure_as_nan = place_among("choice", node, {"fail", "nan"}) == 1; }},
          {"verify", [this](Node node) { problem_.verifies = truth_of(node); }}};
}

void ProgramKeys::add_file(const std::string& name) { add_files_of(name, problem_.folder, problem_.files); }

void ProgramKeys::read_template(const std::string& name) {
  constexpr uint64_t largest_template = 100'000'000;
  const File file = File::to_read(std::filesystem::path(problem_.folder) / name);
  if (file.size() > largest_template) refuse("the template is over 100 MB; move what never changes to another file");
  problem_.template_file = name;
  problem_.template_text = file.read_at(0, file.size());
  add_file(name);
}

void ProgramKeys::complete() {
  const bool has_input_file = !problem_.input_file.empty();
  problem_.input = input_.value_or(has_input_file ? Input::file : Input::stream);
  if (has_input_file && problem_.input != Input::file) refuse("input_file and input disagree; remove one of them");
  if (!has_input_file && problem_.input == Input::file)
    refuse("input = \"file\" needs the file's name; add input_file");
  if (!problem_.template_file.empty() && !has_input_file && problem_.input != Input::standard_input)
    refuse("the template has nowhere to go; add input_file, or input = \"stdin\"");
  if (!problem_.takes_one_point() && (has_exit_codes_ || !problem_.output_file.empty())) {
    refuse("{} is for a program that takes one point; add input_file, or input = \"arguments\" or \"stdin\"",
           has_exit_codes_ ? "exit_codes" : "output_file");
  }
  const bool uses_files = has_input_file || !problem_.output_file.empty();
  problem_.own_folder = own_folder_.value_or(uses_files);
  if (uses_files && !problem_.own_folder)
    refuse("copies of the program would overwrite each other's files; remove own_folder, and list its data in files");
  if (problem_.takes_one_point()) check_placeholders();
}

void ProgramKeys::check_placeholders() const {
  const size_t dimension = problem_.info.box.dimension();
  for (const std::string& word : problem_.command) has_coordinates(word, dimension);
  if (!has_coordinates(problem_.template_text, dimension))
    refuse("the template {} has no place for the point; put {{x1}}, {{x2}} and so on in it", problem_.template_file);
}

}  // namespace rookery
