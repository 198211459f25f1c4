#include "nlsat_ext/engines/lazy/skeleton.h"

namespace nlsat_ext {

Skeleton::Skeleton(const Problem& problem, const Context& context)
    : context_(context), extended_(problem.without_clauses()) {
    mirror_atoms();
}

Literal Skeleton::add_atom(const Comparison& comparison) {
    const Literal literal = extended_.constraint(comparison.polynomial, comparison.relation);
    mirror_atoms();
    return literal;
}

void Skeleton::exclude(std::vector<Literal> literals, const Clauses& hypotheses,
                       std::vector<Origin> premises) {
    const std::vector<Literal> clause = negations(std::move(literals));
    plain_.add_clause(clause, context_.trace.record(Rule::conjunction_check, extended_, clause,
                                                    hypotheses, std::move(premises)));
}

void Skeleton::pass_over(std::vector<Literal> literals, std::string reason) {
    last_reason_ = std::move(reason);
    plain_.add_clause(negations(std::move(literals)), passed_over_);
}

Answer Skeleton::propose(std::vector<bool> last) {
    if (!search_) {
        search_.emplace(plain_, context_);
    }
    search_->suggest({.booleans = std::move(last)});
    search_->ask({});
    Answer answer = search_->finish();
    const bool is_certain = answer.origin.leaves_used({&passed_over_, 1}).empty();
    return is_certain ? answer : Answer::unknown(last_reason_);
}

/// Both problems start with the variable for `true`, so literals carry over.
void Skeleton::mirror_atoms() {
    while (plain_.atoms().size() < extended_.atoms().size()) {
        plain_.add_boolean();
    }
}

}  // namespace nlsat_ext
