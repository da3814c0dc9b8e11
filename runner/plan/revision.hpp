#pragma once

#include <set>

#include "runner/archive/archive.hpp"
#include "runner/archive/code_index.hpp"
#include "runner/plan/plan.hpp"

namespace rookery {

/// What the user allows where a sweep differs from the runs that are stored.
struct RevisionRules {
  std::vector<std::string> redo = {};  ///< Labels, or names for all their variants, whose stored runs are replaced.
  bool accepts_changes = false;        ///< Changed code counts as the same.
};

/// What a plan changes in an archive, besides adding runs. It refers to the plan.
class Revision {
 public:
  /// Throws an InputError, with the remedies, if new runs would mix with stored ones that are not alike.
  Revision(const Plan& plan, const Archive& archive, const RevisionRules& rules);

  /// What will be dropped or taken on trust.
  const std::vector<std::string>& notes() const { return notes_; }

  /// Whether the new runs of this label are replacements, which take the stored ones' place only at the end.
  bool replaces(const std::string& label) const { return replaced_.contains(label); }
  bool replaces_any() const { return !replaced_.empty(); }

  bool has_preparation() const { return !accepted_.empty() || !worthless_.empty() || !outdated_replacements_.empty(); }
  /// Before the first run.
  Archive prepared(Archive archive) const;
  /// After the last run. An algorithm whose new runs all failed keeps its old ones.
  Archive completed(Archive archive) const;

 private:
  std::string conflict(const Cell& stored) const;
  void judge(const StoredCell& stored, const std::set<std::string>& redone, bool accepts_changes);
  [[noreturn]] void refuse_conflicts() const;
  std::string accepted_changes() const;
  void write_notes(const Archive& archive);

  std::map<CellKey, const PlannedCell*> planned_;
  CodeIndex code_;
  std::map<std::string, std::vector<CellKey>> replaced_;  ///< By label.
  std::vector<CellKey> worthless_;                        ///< Unlike the plan's, and without a finished run.
  std::vector<CellKey> outdated_replacements_;
  std::vector<Cell> accepted_;
  std::set<std::string> accepted_changes_;
  std::vector<Cell> conflicts_;
  std::set<std::string> unchecked_;  ///< Users' code behind cells of format 1.
  std::vector<std::string> notes_;
};

}  // namespace rookery
