#include "runner/archive/encoding.hpp"

#include <bit>
#include <cstring>

#include "core/utf8.hpp"

namespace rookery {
namespace {

static_assert(std::endian::native == std::endian::little);

// A record's first byte.
constexpr char launch_tag = 'l';
constexpr char run_tag = 'r';
constexpr char replacement_tag = 'n';
constexpr char launch_tag_of_format_1 = 'L';
constexpr char run_tag_of_format_1 = 'R';

struct Encoder {
  std::string bytes;

  void operator()(const char* /*name*/, const auto& field) { put(field); }

  void put(uint64_t count) {
    for (; count >= 0x80; count >>= 7U) bytes += static_cast<char>(count | 0x80U);
    bytes += static_cast<char>(count);
  }
  void put(double number) { bytes.append(reinterpret_cast<const char*>(&number), sizeof number); }
  void put(const std::string& text) {
    put(uint64_t{text.size()});
    bytes += text;
  }
  void put(const NamedSeries& series) {
    put(series.name);
    put(series.evaluations);
    put(series.values);
  }
  template <class Item>
  void put(const std::vector<Item>& items) {
    put(uint64_t{items.size()});
    for (const Item& item : items) put(item);
  }
};

struct Decoder {
  std::string_view bytes;
  bool is_sound = true;

  void operator()(const char* /*name*/, auto& field) { get(field); }

  /// Empty if there are not that many.
  std::string_view take(uint64_t count) {
    is_sound = is_sound && count <= bytes.size();
    const std::string_view taken = bytes.substr(0, is_sound ? count : 0);
    bytes.remove_prefix(taken.size());
    return taken;
  }
  void get(uint64_t& count) {
    count = 0;
    for (unsigned shift = 0; shift < 64 && !bytes.empty(); shift += 7) {
      const auto byte = static_cast<unsigned char>(bytes.front());
      bytes.remove_prefix(1);
      count |= uint64_t{byte & 0x7fU} << shift;
      if (byte < 0x80) return;
    }
    is_sound = false;
  }
  void get(double& number) {
    const std::string_view taken = take(sizeof number);
    if (is_sound) std::memcpy(&number, taken.data(), taken.size());
  }
  void get(std::string& text) {
    uint64_t size = 0;
    get(size);
    text = valid_utf8(take(size));
  }
  void get(NamedSeries& series) {
    get(series.name);
    get(series.evaluations);
    get(series.values);
    is_sound = is_sound && series.evaluations.size() == series.values.size();
  }
  template <class Item>
  void get(std::vector<Item>& items) {
    uint64_t size = 0;
    get(size);
    is_sound = is_sound && size <= bytes.size();
    items.resize(is_sound ? size : 0);
    for (Item& item : items) get(item);
  }
};

void visit_record(auto& record, auto& visit, uint64_t format = format_version) {
  visit_cell(record.cell, visit, format);
  visit_run(record.cell, record.run, visit, format);
  visit("evaluations", record.trace.evaluations);
  visit_curves(record.trace, visit);
  if (format >= 2) visit("series", record.trace.series);
}

}  // namespace

std::string encode(const Launch& launch) {
  Encoder encoder{{launch_tag}};
  visit_launch(launch, encoder);
  return std::move(encoder.bytes);
}

std::string encode(const RunRecord& record) {
  Encoder encoder{{record.is_replacement ? replacement_tag : run_tag}};
  visit_record(record, encoder);
  return std::move(encoder.bytes);
}

std::optional<Record> decode(std::string_view bytes) {
  if (bytes.empty()) return std::nullopt;
  const char tag = bytes.front();
  const uint64_t format = tag == launch_tag_of_format_1 || tag == run_tag_of_format_1 ? 1 : format_version;
  Decoder decoder{bytes.substr(1)};
  Record record;
  if (tag == launch_tag || tag == launch_tag_of_format_1) {
    visit_launch(record.emplace<Launch>(), decoder, format);
  } else if (tag == run_tag || tag == replacement_tag || tag == run_tag_of_format_1) {
    RunRecord& run = record.emplace<RunRecord>();
    run.is_replacement = tag == replacement_tag;
    visit_record(run, decoder, format);
    if (format == 1) run.run.upgrade(run.cell.budget);
  } else {
    return std::nullopt;
  }
  if (!decoder.is_sound || !decoder.bytes.empty()) return std::nullopt;
  return record;
}

}  // namespace rookery
