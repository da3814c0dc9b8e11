#include "runner/execute/cluster.hpp"

#include <unistd.h>

#include <algorithm>

#include "core/hash.hpp"
#include "runner/archive/encoding.hpp"
#include "runner/support/machine.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

using Kind = Message::Kind;

/// Waits in pauses that grow with the silence, up to a millisecond.
std::optional<Message> receive(Messenger& cluster, const std::atomic<bool>& stop) {
  for (unsigned microseconds = 20; !stop; microseconds = std::min(microseconds + microseconds / 4, 1000U)) {
    if (auto message = cluster.poll()) return message;
    ::usleep(microseconds);
  }
  return std::nullopt;
}

/// Stands for the sweep in a worker's launch; rank 0's launch has it in full.
std::string fingerprint(const Plan& plan, Shard shard) {
  return fmt::format(
      "# a rank of the sweep {:016x}",
      Hash().add_text(plan.resolved_sweep).add_text(program_commit()).add(shard.index).add(shard.count).value());
}

template <class Content>
Content content_of(const Message& message) {
  auto record = decode(message.bytes);
  if (!record || !std::holds_alternative<Content>(*record))
    refuse("rank {} runs another build of Rookery; start the same on all", message.rank);
  return std::get<Content>(std::move(*record));
}

}  // namespace

void work_for_rank_zero(const Plan& plan, const LaunchOptions& options) {
  Messenger& cluster = *options.cluster;
  std::atomic<bool> stop = false;
  Launch launch = Launch::begin(fingerprint(plan, options.shard));
  cluster.send({0, Kind::hello, encode(launch)});
  const auto next = [&]() -> std::optional<Task> {
    cluster.send({0, Kind::want});
    const std::optional<Message> answer = receive(cluster, stop);
    if (!answer || answer->kind != Kind::task) return std::nullopt;
    const std::vector<std::string> words = split(answer->bytes, ' ');
    return Task{&plan.cells.at(parse_count(words.at(0)).value()), parse_count(words.at(1)).value(), words.at(2) == "1"};
  };
  const auto keep = [&](RunRecord record) {
    record.run.launch = launch.id;
    cluster.send({0, Kind::result, encode(record)});
  };
  run_tasks(next, keep, options.thread_count(), stop);
  launch.end = utc_now();
  cluster.send({0, Kind::goodbye, encode(launch)});
}

void serve_ranks(const Plan& plan, const LaunchOptions& options, const RankService& service,
                 const std::atomic<bool>& stop) {
  Messenger& cluster = *options.cluster;
  const std::string expected = fingerprint(plan, options.shard);
  for (int working = cluster.size() - 1; working > 0;) {
    const std::optional<Message> message = receive(cluster, stop);
    if (!message) return;
    if (message->kind == Kind::want) {
      const std::optional<Task> task = service.next();
      cluster.send(task
                       ? Message{message->rank, Kind::task,
                                 fmt::format("{} {} {:d}", task->cell - plan.cells.data(), task->seed, task->is_former)}
                       : Message{message->rank, Kind::none});
    } else if (message->kind == Kind::result) {
      service.keep(content_of<RunRecord>(*message));
    } else {
      const auto launch = content_of<Launch>(*message);
      if (launch.sweep != expected)
        refuse(
            "rank {} has another sweep, shard or build for the same archive; start the same command on all, or give "
            "each its own archive",
            message->rank);
      service.enrol(launch);
      working -= message->kind == Kind::goodbye ? 1 : 0;
    }
  }
}

}  // namespace rookery
