#include "nlsat_ext/schedule/stages.h"

#include <array>

#include "nlsat_ext/cad/cad.h"
#include "nlsat_ext/eigen/eigen.h"
#include "nlsat_ext/linearise/linearisation.h"
#include "nlsat_ext/local_search/local_search.h"
#include "nlsat_ext/presolve/bounds_procedure.h"
#include "nlsat_ext/presolve/simplified_search.h"
#include "nlsat_ext/search/search.h"
#include "nlsat_ext/subtropical/subtropical.h"
#include "nlsat_ext/vs/vs.h"

namespace nlsat_ext {
namespace {

unsigned only_alone(const Features&) {
    return 0;
}

const auto table = std::to_array<StageSpec>({
    {Engine::search,
     [](const Problem& problem, const Context& context) { return make_search(problem, context); },
     [](const Features&) { return full_share; }, &Statistics::solved_by_search},
    // It ends within its first turns.
    {Engine::bounds, make_bounds, [](const Features&) { return full_share; },
     &Statistics::solved_by_bounds},
    // It can meet one equation, and must guess a literal in each clause.
    {Engine::subtropical, make_subtropical,
     [](const Features& of) {
         return of.unit_equations <= 1 && of.is_mostly_conjunction() ? 4U : 0U;
     },
     &Statistics::solved_by_subtropical},
    // Much Boolean structure leaves it little to descend on.
    {Engine::local_search, make_local_search,
     [](const Features& of) { return of.is_mostly_conjunction() ? full_share : 2U; },
     &Statistics::solved_by_local_search},
    // High degrees need too many products, and few variables suit the search better.
    {Engine::linearise, make_linearisation,
     [](const Features& of) { return of.degree <= 6 && of.reals > 4 ? 4U : 0U; },
     &Statistics::solved_by_linearise},
    {Engine::simplify, make_simplified_search, [](const Features&) { return 4U; },
     &Statistics::solved_by_simplify},
    // Beside the search, these two solve nothing more.
    {Engine::cad, make_cad, only_alone, &Statistics::solved_by_cad},
    {Engine::vs, make_vs, only_alone, &Statistics::solved_by_vs},
    {Engine::eigen, make_eigen,
     [](const Features& of) { return of.is_mostly_equations() ? full_share : 0U; },
     &Statistics::solved_by_eigen},
});

}  // namespace

std::span<const StageSpec> stage_table() {
    return table;
}

}  // namespace nlsat_ext
