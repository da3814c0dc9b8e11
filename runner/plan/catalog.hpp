#pragma once

#include <deque>
#include <map>

#include "core/registry.hpp"
#include "runner/plan/handling_settings.hpp"
#include "runner/plan/sweep.hpp"

namespace rookery {

/// Where the code of an algorithm or a problem comes from.
enum class Origin : std::uint8_t {
  built_in,
  plugin,   ///< It runs in a worker.
  program,  ///< A sweep file names it, and it runs in a process of its own.
  host,     ///< The program that hosts the library has added it, and only that process has it.
};

/// An algorithm with its settings.
struct ChosenAlgorithm {
  const Algorithm* algorithm;
  Settings settings;
  std::string label;
  Origin origin;
  ChosenHandling handling = {};

  /// What its runs depend on.
  std::string definition() const { return algorithm->name + settings.changes() + handling.spell(); }
  /// ":name=value" for every parameter.
  std::string parameters() const { return settings.all() + handling.spell(); }
};

/// A function with its options.
struct ChosenFunction {
  const Suite* suite;
  const Function* function;
  Settings options;
  Origin origin;

  /// "classic/f9:shift=3".
  std::string id() const;
};

/// The algorithms and problems that can be named. Lookups ignore letter case, and throw an InputError that offers
/// the nearest name.
class Catalog : public Registry {
 public:
  /// Starts with the built-in ones.
  Catalog();
  Catalog(Catalog&&) noexcept = default;

  void add_algorithm(Algorithm algorithm) override;
  void add_problem(Function function) override;
  using Registry::add_problem;
  void load_plugin(const std::string& path);
  /// Loads the sweep's plug-ins, and takes the algorithms and problems that it defines.
  void adopt(const Sweep& sweep);

  /// What another process needs to make the same catalog, apart from the host's additions.
  const std::vector<std::string>& plugins() const { return plugins_; }
  const std::vector<SweepText>& sweep_files() const { return sweep_files_; }

  const std::deque<Algorithm>& algorithms() const { return algorithms_; }
  const std::deque<Suite>& suites() const { return suites_; }

  /// Null if there is none of that name.
  const Algorithm* find_algorithm(std::string_view name) const;
  ChosenAlgorithm choose_algorithm(const Choice& choice) const;
  std::vector<ChosenFunction> functions(const Choice& choice) const;

 private:
  const Suite& suite(const std::string& name) const;
  void add_from(Origin origin, const std::string& fingerprint, const std::function<void(Registry&)>& add);
  void complete_fingerprint(std::string& fingerprint) const;

  std::deque<Algorithm> algorithms_;
  std::deque<Suite> suites_;
  std::map<const Algorithm*, Origin> algorithm_origins_;
  std::map<const Suite*, Origin> suite_origins_;
  Origin next_origin_ = Origin::host;
  std::string next_fingerprint_;
  std::vector<std::string> plugins_;
  std::vector<SweepText> sweep_files_;
  mutable std::string last_note_;  ///< So that a range of options gives a note once.
};

}  // namespace rookery
