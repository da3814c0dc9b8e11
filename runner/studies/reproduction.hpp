// Matches the cells of a study's sweep with the cells that its paper prints.
#pragma once

#include "runner/analysis/sample.hpp"
#include "runner/plan/catalog.hpp"
#include "runner/studies/agreement.hpp"
#include "runner/studies/readings.hpp"

namespace rookery {

/// The words in a block's name: its tables, and its kind, such as "main".
std::vector<std::string> tags_of(const Block& block);

/// The label of an algorithm that runs in the place of another label.
std::string stand_in_label(const std::string& label, const std::string& substitute);

/// A stored cell as one reading of a place in the paper.
struct ReadCell {
  CellKey place;  ///< The column and the problem, as printed.
  std::shared_ptr<const Sample> sample;
  Reading reading;
  bool is_second;  ///< Whether its label has brackets, or its problem is inferred.

  const StoredCell& cell() const { return *sample->cell; }
};

/// Readings are never ranked against each other. A comparison takes one for each place: the plain one, or else the
/// last that the protocol lists.
enum class Side : std::uint8_t { plain, second };
inline constexpr Side both_sides[] = {Side::plain, Side::second};

using View = std::map<CellKey, const ReadCell*>;

/// The reading of a comparison of these cells. It is empty if the second side would only repeat the plain one.
std::string joint_reading(Side side, const std::vector<const ReadCell*>& cells);
std::vector<std::string> cautions_on(const std::vector<const ReadCell*>& cells);

/// A published cell beside one reading of it.
struct Finding {
  const PublishedCell* published;
  std::string label;
  std::shared_ptr<const Sample> sample;  ///< Null for a cell that is only published.
  double optimum;                        ///< In the paper's terms.
  Agreement agreement;
  std::string_view note;
  const ReadCell* source = nullptr;  ///< Null with the sample.

  double published_value() const;
  double measured_value() const;
  const std::string& problem() const { return sample ? sample->cell->problem : published->problem; }
  const char* reading() const { return source != nullptr ? describe(source->reading) : ""; }
};

/// One table of the paper, with the cells that were run for it.
struct ReproducedTable {
  std::vector<std::string> tags;
  std::vector<const StoredCell*> cells = {};
  std::vector<ReadCell> readings = {};  ///< Of those cells. A stand-in has one for each kind that it replaces.
  std::vector<Finding> findings = {};

  const std::string& name() const { return tags.front(); }
  View view(Side side) const;
};

/// A study's sweep beside its published numbers. It refers to the study and the archive.
struct Reproduction {
  /// The sweep has its own algorithms, also where the archive has a substitute's runs in their place.
  Reproduction(const Study& paper, const Sweep& sweep, const Archive& archive, const Catalog& catalog,
               bool with_absent_rivals, const std::optional<std::string>& substitute);
  Reproduction(const Reproduction&) = delete;
  Reproduction& operator=(const Reproduction&) = delete;

  std::vector<Finding> all_findings() const;
  /// A place that several tables have is read as in the first.
  View view(Side side) const;

  const Study& study;
  std::vector<ReproducedTable> tables;
};

}  // namespace rookery
