#include "runner/execute/worker.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstdio>
#include <iostream>

#include "runner/execute/channel.hpp"
#include "runner/execute/performer.hpp"
#include "runner/execute/task_message.hpp"
#include "runner/external/front_end.hpp"
#include "runner/plan/sweep_file.hpp"

namespace rookery {
namespace {

void set_up(Catalog& catalog, const Message& message) {
  if (message.kind == Message::Kind::simd_target) simd::use_target(message.bytes);
  if (message.kind == Message::Kind::plugin) catalog.load_plugin(message.bytes);
  if (message.kind == Message::Kind::sweep_file) {
    const size_t end_of_path = message.bytes.find('\0');
    catalog.adopt(parse_sweep(message.bytes.substr(end_of_path + 1), message.bytes.substr(0, end_of_path)));
  }
}

}  // namespace

Worker::Worker(const Catalog& catalog)
    : process_(worker_command(),
               {.environment = front_end().worker_environment, .shares_streams = true, .has_channel = true}) {
  send_over(process_.channel, {Message::Kind::simd_target, simd::current_target()});
  for (const std::string& path : catalog.plugins()) send_over(process_.channel, {Message::Kind::plugin, path});
  for (const SweepText& file : catalog.sweep_files())
    send_over(process_.channel, {Message::Kind::sweep_file, file.path + '\0' + file.text});
  send_over(process_.channel, {Message::Kind::hello});
}

Worker::~Worker() {
  if (!process_.channel.is_open()) process_.ends_within(1);
}

std::optional<RunRecord> Worker::perform(const Task& task, TimeLimit& limit, const std::atomic<bool>& stop) {
  send_over(process_.channel, task_message(task));
  // A child of the worker can keep the socket open after the worker itself has gone.
  const auto gives_up = [&] { return stop || limit.is_over() || process_.ends_within(0); };
  while (const std::optional<Message> message = receive_over(process_.channel, gives_up)) {
    has_answered_ = true;
    if (message->kind == Message::Kind::started) limit.start();
    if (message->kind == Message::Kind::result) return content_of<RunRecord>(*message);
    if (message->kind == Message::Kind::refusal)
      throw std::runtime_error("your code has changed since the sweep began: " + message->bytes);
  }
  if (!has_answered_ && !stop) throw std::runtime_error("a worker could not load your code: it " + how_it_ended());
  return std::nullopt;
}

std::string Worker::how_it_ended() const {
  const std::string end = process_.wait(1).value_or("stopped answering");
  return end.empty() ? "exited with status 0" : end;
}

void serve_as_worker() {
  if (struct stat status{}; ::fstat(channel_descriptor, &status) != 0 || !S_ISSOCK(status.st_mode))
    refuse("workers are started by a sweep; use `rookery run`");
  // Out of the way of users' code, which may use low numbers as it likes.
  const File socket(::fcntl(channel_descriptor, F_DUPFD_CLOEXEC, 100), "a socket");
  ::close(channel_descriptor);
  const std::atomic<bool> never = false;  // The sweep stops a run by killing its worker.
  Catalog catalog;
  TaskReader tasks(catalog);
  try {
    while (const std::optional<Message> message = receive_over(socket, [] { return false; })) {
      set_up(catalog, *message);
      if (message->kind == Message::Kind::hello) send_over(socket, *message);
      if (message->kind != Message::Kind::task) continue;
      const RunRecord record =
          perform_here(tasks.read(*message), never, nullptr, [&] { send_over(socket, {Message::Kind::started}); });
      std::cout.flush();  // A later crash must not lose what this run printed.
      std::fflush(nullptr);
      send_over(socket, {Message::Kind::result, encode(record)});
    }
  } catch (const std::exception& error) {
    send_over(socket, {Message::Kind::refusal, error.what()});
  }
}

}  // namespace rookery
