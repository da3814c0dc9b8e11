#pragma once

#include "core/suite.hpp"

namespace rookery {

const std::vector<Suite>& built_in_suites();

namespace classic {
Suite classic();
Suite ifcsa();
Suite iico();
}  // namespace classic

namespace cec {
Suite cec2013();
Suite cec2014();
Suite cec2017();
Suite cec2019();
Suite cec2020();
Suite cec2021();
Suite cec2022();

/// What must be said of a problem with this id, such as "cec2013/f3:variant=inferred". It is empty for official ones.
std::string_view variant_caution(std::string_view problem);
}  // namespace cec

namespace constrained {
Suite cec2006();
Suite realworld();
}  // namespace constrained

namespace bbob {
Suite bbob();
}  // namespace bbob

namespace engineering {
Suite engineering();
}  // namespace engineering

}  // namespace rookery
