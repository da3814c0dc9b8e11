#include "core/parameter.hpp"

#include <algorithm>
#include <cmath>
#include <mutex>
#include <set>

#include "core/error.hpp"
#include "core/text.hpp"
#include "core/utf8.hpp"

namespace rookery {
namespace {

std::optional<double> interpret(const Parameter& parameter, const std::string& word) {
  if (parameter.kind == Parameter::Kind::flag) {
    if (word == "on" || word == "true" || word == "yes" || word == "1") return 1;
    if (word == "off" || word == "false" || word == "no" || word == "0") return 0;
    return std::nullopt;
  }
  if (parameter.kind == Parameter::Kind::choice) {
    const auto choices = split(parameter.choices, '|');
    const auto found = std::ranges::find(choices, word);
    if (found == choices.end()) return std::nullopt;
    return real(found - choices.begin());
  }
  if (word == "auto" && std::isnan(parameter.default_value)) return not_a_number;
  const double number = parse_real(word).value_or(not_a_number);
  const bool in_range = number >= parameter.range.minimum && number <= parameter.range.maximum;
  if (!in_range || (parameter.kind == Parameter::Kind::integer && number != std::floor(number))) return std::nullopt;
  return number + 0.0;  // -0 and 0 are one setting.
}

constexpr std::pair<char, std::string_view> escapes[] = {
    {'%', "%25"}, {':', "%3A"}, {'=', "%3D"}, {',', "%2C"}, {' ', "%20"}};

void check_text(const Parameter& parameter, std::string_view text) {
  constexpr size_t longest = 1000;
  const auto is_control = [](unsigned char byte) { return byte < ' '; };
  if (text.size() > longest || std::ranges::any_of(text, is_control) || valid_utf8(text) != text) {
    throw InputError(std::string(parameter.name.words) + " cannot be " + in_quotes(text) +
                     "; allowed: one line of UTF-8, up to " + std::to_string(longest) + " bytes");
  }
}

}  // namespace

std::string_view keep_text(std::string_view text) {
  static std::mutex mutex;
  static auto& kept = *new std::set<std::string>;  // Never destroyed: constants of plug-ins may outlive it.
  const std::scoped_lock lock(mutex);
  return *kept.emplace(text).first;
}

double Parameter::parse(std::string_view text) const {
  if (const auto value = interpret(*this, lower_case(trim(text)))) return *value;
  throw InputError(std::string(name.words) + " cannot be " + in_quotes(text) + "; allowed: " + allowed());
}

std::string Parameter::format(double value) const {
  if (kind == Kind::flag) return value != 0 ? "on" : "off";
  if (kind == Kind::choice) return split(choices, '|').at(static_cast<size_t>(value));
  return std::isnan(value) ? "auto" : format_real(value);
}

std::string Parameter::spell_default() const {
  return kind == Kind::text ? std::string(default_text) : format(default_value);
}

std::string Parameter::allowed() const {
  if (kind == Kind::text) return "any text";
  if (kind == Kind::flag) return "on, off";
  if (kind == Kind::choice) return join(split(choices, '|'));
  return std::string(std::isnan(default_value) ? "auto, or " : "") + (kind == Kind::integer ? "integers " : "") +
         format_real(range.minimum) + " to " + format_real(range.maximum);
}

Settings::Settings(const std::vector<Parameter>& parameters) {
  for (const Parameter& parameter : parameters)
    values_.push_back({parameter, parameter.default_value, parameter.spell_default()});
}

void Settings::set(std::string_view name, std::string_view text) {
  std::string wanted = lower_case(name);
  std::ranges::replace(wanted, '-', '_');
  // Users' own parameters may differ in letter case alone, so the exact name comes first.
  auto value = std::ranges::find_if(values_, [&](const Value& each) { return each.parameter.name.words == name; });
  if (value == values_.end() && !wanted.empty()) {
    value = std::ranges::find_if(values_, [&](const Value& each) {
      return wanted == lower_case(each.parameter.name.words) || wanted == lower_case(each.parameter.name.symbol);
    });
  }
  if (value == values_.end()) {
    std::vector<std::string> known;
    for (const Value& each : values_) known.emplace_back(each.parameter.name.words);
    refuse_unknown("parameter", name, known);
  }
  const Parameter& parameter = value->parameter;
  if (value->is_given) throw InputError(std::string(parameter.name.words) + " is set twice; keep one of the values");
  if (parameter.kind == Parameter::Kind::text) {
    check_text(parameter, text);
    value->text = text;
  } else {
    value->number = parameter.parse(text);
    value->text = parameter.format(value->number);
  }
  value->is_given = true;
}

std::string Settings::changes() const {
  return spell([](const Value& value) { return value.is_given && value.text != value.parameter.spell_default(); });
}

std::string Settings::given() const {
  return spell([](const Value& value) { return value.is_given; });
}

std::string Settings::all() const {
  return spell([](const Value& /*value*/) { return true; });
}

std::optional<double> Settings::find(std::string_view name) const {
  for (const Value& value : values_) {
    if (value.parameter.name.words == name) return value.number;
  }
  return std::nullopt;
}

const std::string& Settings::text_of(std::string_view name) const { return declared(name).text; }

const Settings::Value& Settings::declared(std::string_view name) const {
  for (const Value& value : values_) {
    if (value.parameter.name.words == name) return value;
  }
  throw std::logic_error("the parameter " + in_quotes(name) + " is read but not declared; list it in .parameters");
}

std::string Settings::spell(bool (*is_wanted)(const Value&)) const {
  std::string text;
  for (const Value& value : values_) {
    if (is_wanted(value))
      text.append(":").append(value.parameter.name.words).append("=").append(escape_setting(value.text));
  }
  return text;
}

std::string escape_setting(std::string_view value) {
  std::string text;
  for (size_t i = 0; i < value.size(); ++i) {
    const auto* const escape = std::ranges::find_if(escapes, [&](const auto& each) { return each.first == value[i]; });
    const bool is_inner_blank = value[i] == ' ' && i > 0 && i + 1 < value.size();
    text += escape == std::end(escapes) || is_inner_blank ? value.substr(i, 1) : escape->second;
  }
  return text;
}

std::string unescape_setting(std::string_view value) {
  std::string text;
  while (!value.empty()) {
    const auto* const escape =
        std::ranges::find_if(escapes, [&](const auto& each) { return value.starts_with(each.second); });
    const bool is_plain = escape == std::end(escapes);
    text += is_plain ? value.front() : escape->first;
    value.remove_prefix(is_plain ? 1 : escape->second.size());
  }
  return text;
}

}  // namespace rookery
