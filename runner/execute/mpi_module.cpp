// The only file that uses MPI. It is a module of its own, so that a start without MPI does not load those libraries.
#include <mpi.h>

#include <algorithm>
#include <mutex>
#include <vector>

#include "runner/execute/messenger.hpp"

namespace rookery {
namespace {

MPI_Comm ranks_with(uint64_t key) {
  int size = 0;
  MPI_Comm_size(MPI_COMM_WORLD, &size);
  std::vector<uint64_t> keys(size);
  MPI_Allgather(&key, 1, MPI_UINT64_T, keys.data(), 1, MPI_UINT64_T, MPI_COMM_WORLD);
  MPI_Comm group = MPI_COMM_NULL;
  MPI_Comm_split(MPI_COMM_WORLD, static_cast<int>(std::ranges::find(keys, key) - keys.begin()), 0, &group);
  return group;
}

class MpiMessenger final : public Messenger {
 public:
  explicit MpiMessenger(uint64_t key) {
    int provided = 0;
    MPI_Init_thread(nullptr, nullptr, MPI_THREAD_SERIALIZED, &provided);
    group_ = ranks_with(key);
    MPI_Comm_rank(group_, &rank_);
    MPI_Comm_size(group_, &size_);
  }

  int rank() const override { return rank_; }
  int size() const override { return size_; }

  void send(const Message& message) override {
    const std::scoped_lock lock(mutex_);
    MPI_Send(message.bytes.data(), static_cast<int>(message.bytes.size()), MPI_BYTE, message.rank,
             static_cast<int>(message.kind), group_);
  }

  std::optional<Message> poll() override {
    const std::scoped_lock lock(mutex_);
    MPI_Status status;
    int has_arrived = 0;
    // The first probe may only move a message along that the second then finds.
    for (int probe = 0; probe < 2 && has_arrived == 0; ++probe)
      MPI_Iprobe(MPI_ANY_SOURCE, MPI_ANY_TAG, group_, &has_arrived, &status);
    if (has_arrived == 0) return std::nullopt;
    int length = 0;
    MPI_Get_count(&status, MPI_BYTE, &length);
    Message message{static_cast<Message::Kind>(status.MPI_TAG), std::string(length, '\0'), status.MPI_SOURCE};
    MPI_Recv(message.bytes.data(), length, MPI_BYTE, status.MPI_SOURCE, status.MPI_TAG, group_, MPI_STATUS_IGNORE);
    return message;
  }

  void finish() override { MPI_Finalize(); }

 private:
  std::mutex mutex_;
  MPI_Comm group_ = MPI_COMM_NULL;
  int rank_ = 0;
  int size_ = 1;
};

}  // namespace
}  // namespace rookery

extern "C" rookery::Messenger* rookery_open_messenger(uint64_t group) { return new rookery::MpiMessenger(group); }
