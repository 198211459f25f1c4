#include "nlsat_ext/schedule/engine_table.h"

#include <array>

#include "nlsat_ext/engines/bitblast/bitblast.h"
#include "nlsat_ext/engines/bitblast/modular.h"
#include "nlsat_ext/engines/bounds/bounds_procedure.h"
#include "nlsat_ext/engines/branch/branch.h"
#include "nlsat_ext/engines/cad/cad.h"
#include "nlsat_ext/engines/eigen/eigen.h"
#include "nlsat_ext/engines/identities/identities.h"
#include "nlsat_ext/engines/linearise/linearisation.h"
#include "nlsat_ext/engines/linearise/small_domains.h"
#include "nlsat_ext/engines/local_search/local_search.h"
#include "nlsat_ext/engines/simplify/simplified_search.h"
#include "nlsat_ext/engines/subtropical/subtropical.h"
#include "nlsat_ext/engines/vs/vs.h"
#include "nlsat_ext/search/probing.h"

namespace nlsat_ext {
namespace {

unsigned only_alone(const Features&) {
    return 0;
}

unsigned always(const Features&) {
    return full_share;
}

/// The other engines are at their best on small conjunctions.
unsigned search_share(const Features& of) {
    return of.is_mostly_conjunction() && of.numerics <= 40 ? full_share : 2 * full_share;
}

/// It can meet one equation, and must guess a literal in each clause.
unsigned subtropical_share(const Features& of) {
    return of.unit_equations <= 1 && of.is_mostly_conjunction() && !of.is_mostly_integer() ? 4 : 0;
}

/// Much Boolean structure leaves it little to descend on, and so do integers.
unsigned local_search_share(const Features& of) {
    return of.is_mostly_conjunction() && !of.is_mostly_integer() ? full_share : 2;
}

/// Many atoms of high degree need too many products, and few variables suit the search better.
unsigned linearise_share(const Features& of) {
    if (8 * of.steep_atoms > of.atoms || of.numerics <= 4) {
        return 0;
    }
    return of.is_mostly_integer() ? full_share : 4;
}

/// It most likely has finitely many solutions, and then no other engine comes near `eigen`.
bool is_square_system(const Features& of) {
    return of.unit_equations >= of.numerics;
}

unsigned eigen_share(const Features& of) {
    if (!of.is_mostly_equations() || of.is_mostly_integer()) {
        return 0;
    }
    if (is_square_system(of)) {
        return 8 * full_share;
    }
    return of.numerics <= 64 ? full_share : 2;
}

unsigned bitblast_share(const Features& of) {
    if (!of.is_mostly_integer()) {
        return 0;
    }
    return of.is_mostly_conjunction() ? full_share : 4;
}

/// It encodes the whole problem for each modulus. A small one soon has no modulus left.
unsigned modular_share(const Features& of) {
    if (of.integers == 0) {
        return 0;
    }
    return of.clauses <= 200 ? full_share : 2;
}

/// It learns nothing from one case for the next, and each method is for few variables or a chain.
unsigned identities_share(const Features& of) {
    const size_t disjunctions = of.clauses - of.unit_clauses;
    if (of.degree < 2 || of.numerics > 128 || disjunctions > 400) {
        return 0;
    }
    return disjunctions <= 200 && of.numerics <= 40 ? 2 * full_share : 4;
}

std::unique_ptr<Procedure> linearisation_for(const Problem& problem, const Context& context) {
    return problem.has_integers() ? make_small_domains(problem, context)
                                  : make_linearisation(problem, context);
}

const auto table = std::to_array<EngineSpec>({
    {Engine::search, make_search, search_share, &Statistics::solved_by_search},
    {Engine::bounds, make_bounds, always, &Statistics::solved_by_bounds},
    {Engine::identities, make_identities, identities_share, &Statistics::solved_by_identities},
    {Engine::modular, make_modular, modular_share, &Statistics::solved_by_modular},
    {Engine::bitblast,
     [](const Problem& problem, const Context& context) { return make_bitblast(problem, context); },
     bitblast_share, &Statistics::solved_by_bitblast},
    {Engine::subtropical, make_subtropical, subtropical_share, &Statistics::solved_by_subtropical},
    {Engine::local_search, make_local_search, local_search_share,
     &Statistics::solved_by_local_search},
    {Engine::linearise, linearisation_for, linearise_share, &Statistics::solved_by_linearise},
    {Engine::eigen, make_eigen, eigen_share, &Statistics::solved_by_eigen},
    // Beside the others, these solve nothing more.
    {Engine::simplify, make_simplified_search, only_alone, &Statistics::solved_by_simplify},
    {Engine::cad, make_cad, only_alone, &Statistics::solved_by_cad},
    {Engine::vs, make_vs, only_alone, &Statistics::solved_by_vs},
    {Engine::branch, make_branch, only_alone, &Statistics::solved_by_branch},
    {Engine::blast_branch, make_blast_branch, only_alone, &Statistics::solved_by_blast_branch},
});

}  // namespace

std::span<const EngineSpec> engine_table() {
    return table;
}

}  // namespace nlsat_ext
