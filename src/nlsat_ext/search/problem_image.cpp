#include "nlsat_ext/search/problem_image.h"

#include <algorithm>
#include <cassert>

namespace nlsat_ext {

std::vector<Literal> ProblemImage::guarded_clause(size_t position) const {
    std::vector<Literal> clause = problem_.clauses()[position];
    for (Literal& literal : clause) {
        literal = of(literal);
    }
    const std::span<const Scope> scopes = problem_.scopes();
    const auto later = std::ranges::partition_point(
        scopes, [&](const Scope& scope) { return scope.start.clauses <= position; });
    if (later != scopes.begin()) {
        clause.push_back(~selectors_[later - scopes.begin() - 1]);
    }
    return clause;
}

ProblemImage::News ProblemImage::follow() {
    std::vector<Literal> dead_selectors = take_back_popped();
    const Follower::Standing standing = follower_.catch_up(problem_);

    domains_.resize(std::max(domains_.size(), problem_.numeric_count()));
    std::ranges::copy(problem_.domains().subspan(standing.size.numerics),
                      domains_.begin() + static_cast<ptrdiff_t>(standing.size.numerics));
    const AtomTable& originals = problem_.atoms();
    for (BoolVar var = images_.size(); var < originals.size(); ++var) {
        images_.push_back(originals.is_atom(var) ? atoms_.intern(originals[var])
                                                 : atoms_.add_boolean());
        sources_.resize(atoms_.size());
        sources_[images_.back()] = var;
    }
    while (selectors_.size() < problem_.scopes().size()) {
        selectors_.emplace_back(atoms_.add_boolean());
    }
    return {standing, std::move(dead_selectors)};
}

bool ProblemImage::would_free_an_integer() const {
    const size_t end = std::min(domains_.size(), problem_.numeric_count());
    for (NumVar var = follower_.standing(problem_).size.numerics; var < end; ++var) {
        if (domains_[var] == Domain::integer && !problem_.is_integer(var)) {
            return true;
        }
    }
    return false;
}

void ProblemImage::drop_popped(std::vector<Clause>& lemmas) {
    take_back_popped();
    std::vector<bool> is_needed(atoms_.size());
    for (const BoolVar image : images_) {
        is_needed[image] = true;
    }
    for (const Literal selector : selectors_) {
        is_needed[selector.var()] = true;
    }
    const size_t standing_numerics = follower_.standing(problem_).size.numerics;
    const auto is_popped = [&](Literal literal) {
        const BoolVar var = literal.var();
        return atoms_.is_atom(var) ? atoms_[var].poly.variables().back() >= standing_numerics
                                   : !is_needed[var];
    };
    std::erase_if(lemmas, [&](const Clause& lemma) {
        return std::ranges::any_of(lemma.literals, is_popped);
    });
    for (const Clause& lemma : lemmas) {
        for (const Literal literal : lemma.literals) {
            is_needed[literal.var()] = true;
        }
    }
    atoms_.keep_only(is_needed);
}

std::vector<Literal> ProblemImage::take_back_popped() {
    assert(!has_lost_a_settled_scope());
    const Follower::Standing standing = follower_.standing(problem_);
    for (; images_.size() > standing.size.booleans; images_.pop_back()) {
        sources_[images_.back()].reset();
    }
    std::vector<Literal> dead(selectors_.begin() + static_cast<ptrdiff_t>(standing.scopes),
                              selectors_.end());
    selectors_.resize(standing.scopes);
    return dead;
}

}  // namespace nlsat_ext
