#pragma once

#include <memory>
#include <optional>
#include <string>

#include "runner/execute/message.hpp"

namespace rookery {

/// Messages between the ranks of an MPI job that write one archive. Any thread may use it.
class Messenger {
 public:
  virtual ~Messenger() = default;

  virtual int rank() const = 0;
  virtual int size() const = 0;
  virtual void send(const Message& message) = 0;
  /// It does not block: MPI would spin on a core that has runs to do.
  virtual std::optional<Message> poll() = 0;
  /// Leaves the job in good order. A rank that exits without it ends the whole job.
  virtual void finish() = 0;
};

/// Null unless an MPI launcher started this process with others. Only then is the MPI module loaded.
/// Ranks that name different archives work apart, each group with a rank 0 of its own.
std::unique_ptr<Messenger> join_cluster(const std::string& archive);

}  // namespace rookery
