// The layouts are those of the HDF5 File Format Specification, section IV.A, with addresses of eight bytes.
#include "runner/archive/hdf5_header.hpp"

#include <algorithm>
#include <optional>

namespace rookery::hdf5 {
namespace {

enum class MessageKind : uint8_t { datatype = 3, attribute = 12, continuation = 16, attribute_info = 21 };

struct HeaderMessage {
  MessageKind kind;
  bool is_shared;
  std::string bytes;
};

uint64_t number_at(std::string_view bytes, size_t start, size_t width) {
  uint64_t number = 0;
  bytes.substr(std::min(start, bytes.size()), width).copy(reinterpret_cast<char*>(&number), width);
  return number;
}

/// Nothing, unless the object header has version 2.
std::optional<std::vector<HeaderMessage>> header_messages(const File& file, uint64_t address) {
  constexpr size_t most_blocks = 10'000;
  constexpr uint64_t largest_block = 1U << 24U;
  const std::string prefix = file.read_at(address, 34);
  if (!prefix.starts_with("OHDR")) return std::nullopt;
  const uint64_t flags = number_at(prefix, 5, 1);
  const size_t size_at = 6 + ((flags & 0x20U) != 0 ? 16 : 0) + ((flags & 0x10U) != 0 ? 4 : 0);
  const size_t size_width = size_t{1} << (flags & 3U);
  const size_t head = (flags & 4U) != 0 ? 6 : 4;

  std::vector<HeaderMessage> messages;
  std::vector<std::pair<uint64_t, uint64_t>> blocks = {
      {address + size_at + size_width, number_at(prefix, size_at, size_width)}};
  for (size_t i = 0; i < blocks.size(); ++i) {
    if (i == most_blocks || blocks[i].second > largest_block) return std::nullopt;
    const std::string block = file.read_at(blocks[i].first, blocks[i].second);
    for (size_t at = 0; at + head <= block.size(); at += head + messages.back().bytes.size()) {
      messages.push_back({static_cast<MessageKind>(block[at]), (number_at(block, at + 3, 1) & 2U) != 0,
                          block.substr(at + head, number_at(block, at + 1, 2))});
      const auto& [kind, is_shared, bytes] = messages.back();
      // A further block lies between a signature and a checksum of four bytes each.
      if (kind == MessageKind::continuation)
        blocks.emplace_back(number_at(bytes, 0, 8) + 4, number_at(bytes, 8, 8) - 8);
    }
  }
  return messages;
}

/// Whether the eight bytes that describe a reference type occur: class 7, a kind of reference, and a small size.
bool mentions_reference_type(std::string_view bytes) {
  for (size_t at = 0; at + 8 <= bytes.size(); ++at) {
    if ((bytes[at] & 0x0f) != 7) continue;
    const uint64_t version = number_at(bytes, at, 1) >> 4U;
    const uint64_t kind = number_at(bytes, at + 1, 3);
    const uint64_t size = number_at(bytes, at + 4, 4);
    if (version == 0 || version > 7) continue;
    if ((kind == 0 && size == 8) || (kind == 1 && size == 12)) return true;
    if (version >= 4 && kind >= 0x12 && kind <= 0x14 && size >= 8 && size <= 64) return true;
  }
  return false;
}

bool mentions_reference_type(const File& file) {
  constexpr size_t step = size_t{1} << 20U;
  for (uint64_t at = 0; at < file.size(); at += step) {
    if (mentions_reference_type(file.read_at(at, step + 8))) return true;
  }
  return false;
}

}  // namespace

bool may_hold_references(const File& file, uint64_t address) {
  for (const auto& [kind, is_shared, bytes] : header_messages(file, address).value_or(std::vector<HeaderMessage>{})) {
    if (kind == MessageKind::datatype && !is_shared) return mentions_reference_type(bytes);
  }
  return mentions_reference_type(file);
}

std::vector<std::string> attributes_with_references(const File& file, uint64_t address) {
  const auto messages = header_messages(file, address);
  bool has_unknown = !messages;
  std::vector<std::string> names;
  for (const auto& [kind, is_shared, bytes] : messages.value_or(std::vector<HeaderMessage>{})) {
    if (kind == MessageKind::attribute_info) {
      const uint64_t heap = number_at(bytes, (number_at(bytes, 1, 1) & 1U) != 0 ? 4 : 2, 8);
      has_unknown = has_unknown || heap != ~uint64_t{0};
    }
    if (kind != MessageKind::attribute) continue;
    const size_t type_at = 9 + number_at(bytes, 2, 2);
    const bool is_plain = !is_shared && number_at(bytes, 0, 2) == 3 && type_at < bytes.size();
    has_unknown = has_unknown || !is_plain;
    if (is_plain && mentions_reference_type(bytes.substr(type_at, number_at(bytes, 4, 2)))) {
      names.emplace_back(bytes.c_str() + 9);
    }
  }
  if (has_unknown && mentions_reference_type(file)) names.emplace_back();
  return names;
}

}  // namespace rookery::hdf5
