#include "nlsat_ext/search/search_trace.h"

namespace nlsat_ext {

Origin SearchTrace::given(std::span<const Literal> clause, const Origin& origin) {
    inherit(origin);
    if (trace_.listener() == nullptr) {
        return origin;
    }
    return trace_.record(Rule::given, {image_.atoms(), image_.domains(), clause}, {origin});
}

Origin SearchTrace::theory_lemma(Rule rule, std::span<const Literal> clause,
                                 std::span<const Inference> derivation) const {
    return trace_.record(rule, {image_.atoms(), image_.domains(), clause, {}, derivation});
}

Origin SearchTrace::contradiction(const Clauses& clauses, std::vector<Origin> premises) const {
    return trace_.record(Rule::feasible_sets, {image_.atoms(), {}, {}, clauses},
                         std::move(premises));
}

void SearchTrace::add_fact(Literal literal, Origin origin, Reason reason) {
    if (origin) {
        facts_.resize(image_.atoms().size());
        facts_[literal.var()] = std::move(origin);
    }
    trail_.imply_since(0, literal, reason);
}

Origin SearchTrace::without_false(std::span<const Literal> clause, const Origin& origin) const {
    if (!is_recording()) {
        return {};
    }
    std::vector<Origin> premises{origin};
    std::vector<Literal> rest;
    for (const Literal literal : clause) {
        if (trail_.is_false(literal) && trail_.level_of(literal.var()) == 0) {
            premises.push_back(of_fact(literal.var()));
        } else {
            rest.push_back(literal);
        }
    }
    return rest.size() == clause.size() ? origin : resolvent(rest, std::move(premises));
}

Origin SearchTrace::resolvent(std::span<const Literal> clause, std::vector<Origin> premises) const {
    return trace_.record(Rule::resolution, {image_.atoms(), image_.domains(), clause},
                         std::move(premises));
}

}  // namespace nlsat_ext
