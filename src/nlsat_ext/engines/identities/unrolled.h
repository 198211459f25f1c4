#pragma once

#include "nlsat_ext/engines/identities/method.h"

namespace nlsat_ext {

/// For a long `Chain`, where substituting all definitions would multiply the degrees. It carries
/// bounds from the start, and then substitutes only the last few steps before the goals. Beside
/// that, it tries to refute a goal by induction over the steps. Null without such a chain.
std::unique_ptr<Method> along_chain(const Case& known);

}  // namespace nlsat_ext
