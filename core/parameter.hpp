// Parameters of algorithms and options of problems. Each is declared once, as a constant; validation, `rookery list`
// and the archive read the declaration, and the constant is also the key that reads its value with the right type.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/numbers.hpp"

namespace rookery {

/// A copy that lasts as long as the process. Equal texts share one.
std::string_view keep_text(std::string_view text);

/// A declaration may be a constant, and so holds only views. Text that is given at run time is copied.
constexpr std::string_view lasting(std::string_view text) {
  return std::is_constant_evaluated() ? text : keep_text(text);
}

/// Both ends are allowed.
struct Range {
  double minimum = 0;
  double maximum = 0;
};

inline constexpr Range unit_interval{0, 1};

/// A name in whole words. The paper's symbol is accepted in its place.
struct ParameterName {
  constexpr ParameterName(const char* whole_words, const char* paper_symbol = "")
      : words(lasting(whole_words)), symbol(lasting(paper_symbol)) {}
  ParameterName(const std::string& whole_words, const std::string& paper_symbol = {})
      : words(keep_text(whole_words)), symbol(keep_text(paper_symbol)) {}
  std::string_view words;
  std::string_view symbol;
};

struct Parameter {
  enum class Kind : std::uint8_t { integer, real, choice, flag, text };

  ParameterName name;
  Kind kind;
  double default_value;  ///< NaN stands for `auto`; a choice is held as its position.
  Range range;
  std::string_view choices;  ///< Separated by '|'.
  std::string_view meaning;
  std::string_view default_text = {};  ///< Of a text, which has no number.

  /// Throws an InputError that says what is allowed.
  double parse(std::string_view text) const;
  std::string format(double value) const;
  std::string spell_default() const;
  std::string allowed() const;
};

/// A parameter whose value has the type `Value`.
template <class Value>
struct Typed : Parameter {
  /// The same parameter, for a variant with another default.
  constexpr Typed with_default(double value) const {
    Typed variant = *this;
    variant.default_value = value;
    return variant;
  }
};

constexpr Typed<size_t> integer_parameter(ParameterName name, size_t value, Range range, std::string_view meaning) {
  return {{name, Parameter::Kind::integer, real(value), range, {}, lasting(meaning)}};
}

constexpr Typed<double> real_parameter(ParameterName name, double value, Range range, std::string_view meaning) {
  return {{name, Parameter::Kind::real, value, range, {}, lasting(meaning)}};
}

constexpr Typed<bool> flag_parameter(ParameterName name, bool value, std::string_view meaning) {
  return {{name, Parameter::Kind::flag, value ? 1.0 : 0.0, {}, {}, lasting(meaning)}};
}

/// `choices` names the enumerators in order, as in "clamp|reject".
template <class Enum>
constexpr Typed<Enum> choice_parameter(ParameterName name, Enum value, std::string_view choices,
                                       std::string_view meaning) {
  return {{name, Parameter::Kind::choice, real(static_cast<int>(value)), {}, lasting(choices), lasting(meaning)}};
}

/// Any one line of text.
constexpr Typed<std::string> text_parameter(ParameterName name, std::string_view value, std::string_view meaning) {
  return {{name, Parameter::Kind::text, 0, {}, {}, lasting(meaning), lasting(value)}};
}

/// A number whose default is `auto`; `meaning` says what happens then.
template <class Number>
constexpr Typed<std::optional<Number>> auto_parameter(ParameterName name, Range range, std::string_view meaning) {
  const auto kind = std::is_integral_v<Number> ? Parameter::Kind::integer : Parameter::Kind::real;
  return {{name, kind, not_a_number, range, {}, lasting(meaning)}};
}

/// A value for each declared parameter.
class Settings {
 public:
  Settings() = default;
  explicit Settings(const std::vector<Parameter>& parameters);

  /// Throws an InputError for an unknown name, a bad value, or a parameter that was set already.
  void set(std::string_view name, std::string_view text);

  template <class Type>
  Type operator[](const Typed<Type>& parameter) const {
    const double value = value_of(parameter.name.words);
    if constexpr (std::is_enum_v<Type>) {
      return static_cast<Type>(static_cast<int>(value));
    } else {
      return static_cast<Type>(value);
    }
  }
  template <class Number>
  std::optional<Number> operator[](const Typed<std::optional<Number>>& parameter) const {
    const double value = value_of(parameter.name.words);
    if (__builtin_isnan(value)) return std::nullopt;
    return static_cast<Number>(value);
  }

  std::string operator[](const Typed<std::string>& parameter) const { return text_of(parameter.name.words); }

  /// Only here to name the mistake.
  template <std::convertible_to<std::string_view> Name>
  double operator[](const Name& /*name*/) const {
    static_assert(sizeof(Name) == 0,
                  "a setting is read by its declaration, not by its name: declare constexpr auto f = "
                  "real_parameter(...), list f in .parameters, and read settings[f]");
    return 0;
  }

  /// ":name=value" for each parameter that differs from its default, in the declared order.
  std::string changes() const;
  /// The same for each parameter that was set.
  std::string given() const;
  /// The same for every parameter.
  std::string all() const;
  /// The value of a declared parameter, as a number.
  std::optional<double> find(std::string_view name) const;
  /// The value of a declared parameter, as a user would write it.
  const std::string& text_of(std::string_view name) const;

 private:
  struct Value {
    Parameter parameter;
    double number;
    std::string text;
    bool is_given = false;
  };

  const Value& declared(std::string_view name) const;
  double value_of(std::string_view name) const { return declared(name).number; }
  std::string spell(bool (*is_wanted)(const Value&)) const;

  std::vector<Value> values_;
};

/// A value as a part of "name:key=value", with its separators and its outer blanks percent-encoded.
std::string escape_setting(std::string_view value);
std::string unescape_setting(std::string_view value);

}  // namespace rookery
