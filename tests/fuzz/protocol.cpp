#include "runner/external/protocol.hpp"

#include <bit>
#include <optional>
#include <vector>

#include "runner/external/last_answer.hpp"
#include "tests/fuzz/target.hpp"

// What is read must not depend on the pieces in which the output arrives.
void rookery::fuzz::feed(std::string_view input) {
  if (input.size() < 3) return;
  const auto byte = [&](size_t i) -> size_t { return static_cast<unsigned char>(input[i]); };
  const size_t points = 1 + byte(0) % 5;
  const size_t size = 1 + byte(1) % 4;
  const AnswerFormat format{(byte(1) & 4U) != 0 ? "f=" : "", (byte(1) & 8U) != 0 ? "^#" : "", byte(1) / 128};
  const bool takes_one_point = (byte(1) & 64U) != 0;

  const auto read_in_pieces = [&](size_t piece) -> std::optional<std::vector<uint64_t>> {
    const auto give_to = [&](auto& reader) {
      for (size_t first = 3; first < input.size(); first += piece) reader.take(input.substr(first, piece));
    };
    std::vector<double> numbers(points);
    try {
      if (takes_one_point) {
        LastAnswer answer(format, size);
        give_to(answer);
        numbers = answer.numbers();
        require(numbers.size() == size);
      } else {
        Matrix constraints(points, size - 1);
        ReplyReader reply(format, size);
        reply.expect({numbers.data(), constraints});
        give_to(reply);
        reply.end();
        require(reply.answers().count <= points);
        numbers.resize(reply.answers().count);
        for (size_t i = 0; i < reply.answers().count; ++i)
          numbers.insert(numbers.end(), constraints[i].begin(), constraints[i].end());
      }
    } catch (const std::runtime_error&) {
      return std::nullopt;
    }
    std::vector<uint64_t> bits;
    bits.reserve(numbers.size());
    for (const double number : numbers) bits.push_back(std::bit_cast<uint64_t>(number));
    return bits;
  };
  require(read_in_pieces(1 + byte(2)) == read_in_pieces(input.size()));
}
