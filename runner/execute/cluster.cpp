#include "runner/execute/cluster.hpp"

#include <unistd.h>

#include <algorithm>

#include "core/hash.hpp"
#include "runner/execute/performer.hpp"
#include "runner/execute/task_message.hpp"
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
std::string sweep_digest(const Plan& plan, Shard shard) {
  Hash hash;
  hash.add_text(plan.resolved_sweep).add_text(program_commit()).add(shard.index).add(shard.count);
  for (const PlannedCell& cell : plan.cells) hash.add_text(cell.fingerprint).add_text(cell.problem_fingerprint);
  return fmt::format("# a rank of the sweep {:016x}", hash.value());
}

}  // namespace

void work_for_rank_zero(const Plan& plan, const LaunchOptions& options) {
  Messenger& cluster = *options.cluster;
  std::atomic<bool> stop = false;
  Launch launch = Launch::begin(sweep_digest(plan, options.shard));
  cluster.send({Kind::hello, encode(launch)});
  TaskReader tasks(*plan.catalog);
  const auto next = [&] {
    cluster.send({Kind::want});
    const std::optional<Message> answer = receive(cluster, stop);
    return answer && answer->kind == Kind::task ? Team{tasks.read(*answer)} : Team{};
  };
  const auto keep = [&](RunRecord record) {
    record.run.launch = launch.id;
    cluster.send({Kind::result, encode(record)});
  };
  Performer performer(*plan.catalog, options.timeout, stop);
  run_tasks(next, performer, keep, options.thread_count(), stop);
  launch.end = utc_now();
  cluster.send({Kind::goodbye, encode(launch)});
}

void serve_ranks(const Plan& plan, const LaunchOptions& options, const RankService& service,
                 const std::atomic<bool>& stop) {
  Messenger& cluster = *options.cluster;
  const std::string expected = sweep_digest(plan, options.shard);
  for (int working = cluster.size() - 1; working > 0;) {
    const std::optional<Message> message = receive(cluster, stop);
    if (!message) return;
    if (message->kind == Kind::want) {
      const Team team = service.next();
      Message answer = team.empty() ? Message{Kind::none} : task_message(team.front());
      answer.rank = message->rank;
      cluster.send(answer);
    } else if (message->kind == Kind::result) {
      service.keep(content_of<RunRecord>(*message));
    } else {
      const auto launch = content_of<Launch>(*message);
      if (launch.sweep != expected)
        refuse(
            "rank {} has another sweep, shard, plug-in or build for the same archive; start the same command on all, "
            "or give "
            "each its own archive",
            message->rank);
      service.enrol(launch);
      working -= message->kind == Kind::goodbye ? 1 : 0;
    }
  }
}

}  // namespace rookery
