#pragma once

#include <memory>

#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// One check by the search. The time that it takes has a heavy tail over variable orders. So if the
/// options allow, the main search takes turns with *probes*: searches in other orders, each of
/// which ends with its turn and leaves only its short lemmas.
std::unique_ptr<Procedure> make_search(const Problem& problem, const Context& context);

// Its parts, which pass lemmas to each other through the context's advice.

std::unique_ptr<Procedure> make_main_search(const Problem& problem, const Context& context);
/// Each turn is a new probe. It never gives up.
std::unique_ptr<Procedure> make_probes(const Problem& problem, const Context& context);

/// Enough for the search to answer an easy problem of this size.
Ticks first_turn(const Problem& problem, const Tuning& tuning);

}  // namespace nlsat_ext
