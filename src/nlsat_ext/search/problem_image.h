#pragma once

#include <optional>
#include <vector>

#include "nlsat_ext/problem/follower.h"
#include "nlsat_ext/search/clause.h"

namespace nlsat_ext {

/// A problem in the search's own numbering of Boolean variables. The problem reuses the numbers of
/// a popped scope at once, while lemmas may still speak of the old variables and need numbers for
/// atoms of their own. Numeric variables keep their numbers.
///
/// Each scope gets a *selector*: a Boolean that every check assumes, and whose negation is added to
/// the scope's clauses. It occurs with no other sign, so a lemma that needs a clause of the scope
/// has that negation too. A lemma without it still holds after the scope is popped, whatever the
/// numbers of the scope's numeric variables then stand for, unless an integer has become a real.
///
/// To assume a large scope anew in each check would be slow, so the outer ones can be *settled*:
/// their selectors become facts. Lemmas then rest on them without saying so, and to pop one ends
/// the run.
class ProblemImage {
public:
    struct News {
        /// All beyond this is new.
        Follower::Standing standing;
        /// Those of the scopes that were popped.
        std::vector<Literal> dead_selectors;
    };

    explicit ProblemImage(const Problem& problem) : problem_(problem) {}

    const Problem& problem() const { return problem_; }
    /// The problem's Boolean variables, the selectors, and the atoms of lemmas.
    AtomTable& atoms() { return atoms_; }
    const AtomTable& atoms() const { return atoms_; }
    /// They go on beyond the problem's, for variables that were popped.
    const std::vector<Domain>& domains() const { return domains_; }
    std::span<const Literal> settled_selectors() const {
        return std::span(selectors_).first(settled_);
    }
    std::span<const Literal> open_selectors() const {
        return std::span(selectors_).subspan(settled_);
    }
    /// Settles the first scopes, up to this many.
    void settle(size_t count) { settled_ = std::max(settled_, count); }
    bool has_lost_a_settled_scope() const { return follower_.standing(problem_).scopes < settled_; }
    void unsettle() { settled_ = 0; }

    Literal of(Literal literal) const {
        return literal.with_image(Literal(images_[literal.var()]));
    }
    /// The variable of the problem that has this image.
    std::optional<BoolVar> source_of(BoolVar image) const {
        return image < sources_.size() ? sources_[image] : std::nullopt;
    }
    bool is_selector(Literal literal) const {
        return !literal.is_negated() && !atoms_.is_atom(literal.var()) && !source_of(literal.var());
    }
    /// With the negated selector of its scope.
    std::vector<Literal> guarded_clause(size_t position) const;

    /// Catches up with the problem.
    News follow();
    /// Whether `follow` would give the number of an integer to a real.
    bool would_free_an_integer() const;
    /// Before `follow`, and while no trail has its variables: drops the lemmas that speak of a
    /// popped variable, and frees every number that is no longer needed.
    void drop_popped(std::vector<Clause>& lemmas);

private:
    /// Returns the selectors that were taken back.
    std::vector<Literal> take_back_popped();

    const Problem& problem_;
    Follower follower_;
    AtomTable atoms_;
    std::vector<Domain> domains_;
    /// By Boolean variable of the problem.
    std::vector<BoolVar> images_;
    std::vector<std::optional<BoolVar>> sources_;
    /// By scope.
    std::vector<Literal> selectors_;
    size_t settled_ = 0;
};

}  // namespace nlsat_ext
