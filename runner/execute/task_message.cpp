#include "runner/execute/task_message.hpp"

namespace rookery {

Message task_message(const Task& task) {
  RunRecord wanted{*task.cell, {}, {}};
  wanted.run.seed = task.seed;
  wanted.run.recorded = task.recording.spell();
  return {Message::Kind::task, (task.is_former ? 'F' : 'T') + encode(wanted)};
}

Task TaskReader::read(const Message& message) {
  const auto wanted = content_of<RunRecord>({message.kind, message.bytes.substr(1)});
  const std::pair<CellKey, uint64_t> key(wanted.cell, wanted.cell.budget);
  if (!cells_.contains(key)) {
    PlannedCell cell = maker_.remake(wanted.cell, catalog_);
    if (const std::string change = cell.difference(wanted.cell); !change.empty())
      refuse("{} would now run with {}", cell.describe(), change);
    cell.parameters = wanted.cell.parameters;  // Those of a former version, if that is what runs.
    cells_.emplace(key, std::move(cell));
  }
  return {&cells_.at(key), wanted.run.seed, message.bytes.starts_with('F'), wanted.run.recording()};
}

}  // namespace rookery
