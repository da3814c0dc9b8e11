#include "runner/execute/channel.hpp"

#include <poll.h>
#include <sys/socket.h>

#include <cerrno>

namespace rookery {
namespace {

struct MessageHead {
  uint32_t kind;
  uint32_t length;
};

bool receive_bytes(const File& socket, char* bytes, size_t count, const std::function<bool()>& gives_up) {
  while (count > 0) {
    pollfd end{socket.descriptor(), POLLIN, 0};
    if (::poll(&end, 1, 50) <= 0) {
      if (gives_up()) return false;
      continue;
    }
    const ssize_t got = ::recv(socket.descriptor(), bytes, count, 0);
    if (got < 0 && errno == EINTR) continue;
    if (got <= 0) return false;
    bytes += got;
    count -= got;
  }
  return true;
}

}  // namespace

void send_over(const File& socket, const Message& message) {
  const MessageHead head{static_cast<uint32_t>(message.kind), static_cast<uint32_t>(message.bytes.size())};
  const std::string frame = std::string(reinterpret_cast<const char*>(&head), sizeof head) + message.bytes;
  for (std::string_view rest = frame; !rest.empty();) {
    const ssize_t put = ::send(socket.descriptor(), rest.data(), rest.size(), MSG_NOSIGNAL);
    if (put < 0 && errno != EINTR) return;
    if (put > 0) rest.remove_prefix(put);
  }
}

std::optional<Message> receive_over(const File& socket, const std::function<bool()>& gives_up) {
  constexpr uint32_t longest = uint32_t{1} << 26U;
  MessageHead head{};
  if (!receive_bytes(socket, reinterpret_cast<char*>(&head), sizeof head, gives_up)) return std::nullopt;
  if (head.kind > static_cast<uint32_t>(Message::Kind::goodbye) || head.length > longest) return std::nullopt;
  Message message{static_cast<Message::Kind>(head.kind), std::string(head.length, '\0')};
  if (!receive_bytes(socket, message.bytes.data(), head.length, gives_up)) return std::nullopt;
  return message;
}

}  // namespace rookery
