#include "core/utf8.hpp"

#include <boost/locale/utf.hpp>

namespace rookery {

std::string valid_utf8(std::string_view text) {
  namespace utf = boost::locale::utf;
  std::string valid;
  valid.reserve(text.size());
  for (auto first = text.begin(); first != text.end();) {
    auto last = first;
    const utf::code_point code = utf::utf_traits<char>::decode(last, text.end());
    const bool is_broken = code == utf::illegal || code == utf::incomplete;
    valid += is_broken || code == 0xfffe || code == 0xffff ? "\ufffd" : std::string_view(first, last);
    first = is_broken ? first + 1 : last;
  }
  return valid;
}

std::string_view shortened(std::string_view text, size_t bytes) {
  if (text.size() <= bytes) return text;
  constexpr size_t longest_tail = 3;
  size_t end = bytes;
  while (end > 0 && bytes - end < longest_tail && boost::locale::utf::utf_traits<char>::is_trail(text[end])) --end;
  return text.substr(0, end);
}

}  // namespace rookery
