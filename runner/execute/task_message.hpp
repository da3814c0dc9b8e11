#pragma once

#include <map>

#include "runner/archive/encoding.hpp"
#include "runner/execute/message.hpp"
#include "runner/plan/planned_cell.hpp"
#include "runner/support/messages.hpp"

namespace rookery {

template <class Content>
Content content_of(const Message& message) {
  auto record = decode(message.bytes);
  if (!record || !std::holds_alternative<Content>(*record))
    refuse("a worker or a rank runs another build of Rookery; start the same everywhere");
  return std::get<Content>(std::move(*record));
}

Message task_message(const Task& task);

/// Sets up the tasks that a helper is sent, from its own catalog.
class TaskReader {
 public:
  explicit TaskReader(const Catalog& catalog) : catalog_(catalog) {}

  /// Throws an InputError if this process would run other code than the sender means.
  Task read(const Message& message);

 private:
  const Catalog& catalog_;
  CellMaker maker_;
  std::map<std::pair<CellKey, uint64_t>, PlannedCell> cells_;  ///< By key and budget.
};

}  // namespace rookery
