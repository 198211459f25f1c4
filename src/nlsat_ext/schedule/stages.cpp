#include "nlsat_ext/schedule/stages.h"

#include <array>

#include "nlsat_ext/linearise/linearisation.h"
#include "nlsat_ext/local_search/local_search.h"
#include "nlsat_ext/presolve/bounds_procedure.h"
#include "nlsat_ext/presolve/simplified_search.h"
#include "nlsat_ext/search/search.h"
#include "nlsat_ext/subtropical/subtropical.h"

namespace nlsat_ext {
namespace {

const std::array<StageSpec, 6> table{{
    {Engine::search,
     [](const Problem& problem, const Context& context) { return make_search(problem, context); },
     [](const Features&) { return 8U; }, &Statistics::solved_by_search},
    // It ends within its first turns.
    {Engine::bounds, make_bounds, [](const Features&) { return 8U; },
     &Statistics::solved_by_bounds},
    // It can meet one equation, and must guess a literal in each clause.
    {Engine::subtropical, make_subtropical,
     [](const Features& of) {
         return of.unit_equations <= 1 && of.is_mostly_conjunction() ? 4U : 0U;
     },
     &Statistics::solved_by_subtropical},
    // Much Boolean structure leaves it little to descend on.
    {Engine::local_search, make_local_search,
     [](const Features& of) { return of.is_mostly_conjunction() ? 8U : 2U; },
     &Statistics::solved_by_local_search},
    // High degrees need too many products, and few variables suit the search better.
    {Engine::linearise, make_linearisation,
     [](const Features& of) { return of.degree <= 6 && of.reals > 4 ? 4U : 0U; },
     &Statistics::solved_by_linearise},
    {Engine::simplify, make_simplified_search, [](const Features&) { return 4U; },
     &Statistics::solved_by_simplify},
}};

}  // namespace

std::span<const StageSpec> stage_table() {
    return table;
}

}  // namespace nlsat_ext
