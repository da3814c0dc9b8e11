#include "runner/plan/revision.hpp"

#include <algorithm>

#include "runner/archive/selection.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

std::vector<std::string> as_list(const std::set<std::string>& texts) { return {texts.begin(), texts.end()}; }

std::set<std::string> labels_of(const Plan& plan) {
  std::set<std::string> labels;
  for (const PlannedCell& cell : plan.cells) labels.insert(cell.algorithm);
  return labels;
}

bool has_finished_run(const StoredCell& cell) {
  return std::ranges::any_of(cell.runs, [](const auto& entry) { return !entry.second.failed(); });
}

std::string describe_keys(const std::map<CellKey, StoredCell>& cells, const std::vector<CellKey>& keys) {
  std::vector<const StoredCell*> listed;
  for (const CellKey& key : keys) listed.push_back(&cells.at(key));
  return describe_cells(listed);
}

/// A word as a shell needs it.
std::string for_shell(const std::string& word) {
  const auto is_plain = [](unsigned char letter) {
    return std::isalnum(letter) != 0 ||
           std::string_view("_-:=.,/+").find(static_cast<char>(letter)) != std::string_view::npos;
  };
  if (std::ranges::all_of(word, is_plain)) return word;
  std::string quoted = "'";
  for (const char letter : word) quoted += letter == '\'' ? "'\\''" : std::string(1, letter);
  return quoted + "'";
}

}  // namespace

Revision::Revision(const Plan& plan, const Archive& archive, const RevisionRules& rules) {
  for (const PlannedCell& cell : plan.cells) {
    planned_.emplace_hint(planned_.end(), cell, &cell);
    code_.add(cell);
  }
  const std::set<std::string> redone =
      labels_listed(rules.redo, as_list(labels_of(plan)), "algorithm of this sweep, for --redo,");
  for (const auto& [key, stored] : archive.cells) judge(stored, redone, rules.accepts_changes);
  if (!conflicts_.empty()) refuse_conflicts();
  for (const auto& [key, waiting] : archive.replacements) {
    if (redone.contains(key.algorithm) && (!replaces(key.algorithm) || !conflict(waiting).empty()))
      outdated_replacements_.push_back(key);
  }
  write_notes(archive);
}

std::string Revision::conflict(const Cell& stored) const {
  const auto twin = planned_.find(stored);
  return twin != planned_.end() ? stored.difference(*twin->second) : code_.conflict(stored);
}

void Revision::judge(const StoredCell& stored, const std::set<std::string>& redone, bool accepts_changes) {
  const auto twin = planned_.find(stored);
  const bool fits = conflict(stored).empty();
  const bool is_accepted = !fits && accepts_changes && conflict(code_.with_this_code(stored)).empty();
  if (redone.contains(stored.algorithm) && (twin != planned_.end() || !fits)) {
    replaced_[stored.algorithm].push_back(stored);
  } else if (fits) {
    if (twin == planned_.end()) return;
    if (stored.fingerprint != twin->second->fingerprint) unchecked_.insert(stored.algorithm);
    if (stored.problem_fingerprint != twin->second->problem_fingerprint) unchecked_.insert(stored.problem);
  } else if (!has_finished_run(stored) && !stored.is_imported()) {
    worthless_.push_back(stored);
  } else if (is_accepted) {
    for (std::string& change : describe_code_changes(stored, accepted_.emplace_back(code_.with_this_code(stored))))
      accepted_changes_.insert(std::move(change));
  } else {
    conflicts_.push_back(stored);
  }
}

void Revision::refuse_conflicts() const {
  const Cell& first = conflicts_.front();
  std::set<std::string> labels;
  for (const auto& [label, cells] : replaced_) labels.insert(label);
  for (const Cell& cell : conflicts_) labels.insert(cell.algorithm);
  const bool can_redo = std::ranges::all_of(labels, [&](const std::string& label) {
    return std::ranges::any_of(planned_, [&](const auto& entry) { return entry.first.algorithm == label; });
  });
  const std::string problem = for_shell(first.problem);
  std::string remedies = can_redo ? "To replace the stored runs, add --redo " + for_shell(join(as_list(labels), ","))
                                  : fmt::format("To drop the stored runs, use `rookery remove ARCHIVE -p {}`", problem);
  if (code_.problem_conflict(first).empty()) {
    const auto twin = planned_.find(first);
    const Cell& example = twin != planned_.end() ? *twin->second : first;
    remedies += fmt::format(". To keep them, give the new ones another label, as in -a {}",
                            for_shell(fmt::format("{}:label={}-2", example.definition, example.algorithm_name())));
  } else {
    remedies += fmt::format(". To keep them, use `rookery rename ARCHIVE -p {} OLD`", problem);
  }
  if (std::ranges::all_of(conflicts_, [&](const Cell& cell) { return conflict(code_.with_this_code(cell)).empty(); }))
    remedies += ". If the change cannot alter any result, add --accept-changes";
  refuse("the archive holds {} with {}{}. {}", first.describe(), conflict(first),
         conflicts_.size() > 1 ? fmt::format(", and {} that differ", counted(conflicts_.size() - 1, "more cell")) : "",
         remedies);
}

void Revision::write_notes(const Archive& archive) {
  for (const auto& [label, keys] : replaced_)
    notes_.push_back(
        fmt::format("--redo will drop {}, once all the new runs are stored.", describe_keys(archive.cells, keys)));
  if (!worthless_.empty())
    notes_.push_back(fmt::format("note: dropping {}: all failed, with other code or settings.",
                                 describe_keys(archive.cells, worthless_)));
  if (!outdated_replacements_.empty()) {
    notes_.push_back(fmt::format("note: dropping {}, from an unfinished --redo with other code or settings.",
                                 describe_keys(archive.replacements, outdated_replacements_)));
  }
  if (!accepted_.empty()) notes_.push_back(fmt::format("note: accepted as harmless: {}.", accepted_changes()));
  if (!unchecked_.empty()) {
    notes_.push_back(
        fmt::format("note: the stored runs of {} are from format 1 and have no fingerprint, so a change to your code "
                    "cannot be seen. If there was one, use --redo.",
                    printable(join(as_list(unchecked_)))));
  }
}

std::string Revision::accepted_changes() const { return printable(join(as_list(accepted_changes_), "; ")); }

Archive Revision::prepared(Archive archive) const {
  for (const CellKey& key : worthless_) archive.cells.erase(key);
  for (const CellKey& key : outdated_replacements_) archive.replacements.erase(key);
  for (const Cell& cell : accepted_) static_cast<Cell&>(archive.cells.at(cell)) = cell;
  if (!accepted_.empty()) archive.add(Launch::for_change("accepted as harmless: " + accepted_changes()));
  return archive;
}

Archive Revision::completed(Archive archive) const {
  for (const auto& [label, old_cells] : replaced_) {
    std::vector<StoredCell> new_cells;
    for (auto place = planned_.lower_bound({label, "", 0}); place != planned_.end() && place->first.algorithm == label;
         ++place) {
      if (auto waiting = archive.replacements.extract(place->first)) new_cells.push_back(std::move(waiting.mapped()));
    }
    if (std::ranges::none_of(new_cells, has_finished_run)) {
      tell("No new run of {} has finished, so its old runs stay.", printable(label));
      continue;
    }
    archive.add(Launch::for_change("replaced by --redo: " + describe_keys(archive.cells, old_cells)));
    for (const CellKey& key : old_cells) archive.cells.erase(key);
    for (StoredCell& cell : new_cells) archive.cells.insert_or_assign(CellKey(cell), std::move(cell));
  }
  return archive;
}

}  // namespace rookery
