#include "nlsat_ext/certify/bound_steps.h"

#include <cmath>

namespace nlsat_ext {
namespace {

/// Several times what the search allows, since the order of the revisions may differ.
constexpr uint32_t max_proving_revisions = 256;

}  // namespace

StepId prove_univariate(std::vector<Literal> clause, Proof& proof) {
    ByCell line;
    bool is_linear = true;
    for (const Literal literal : clause) {
        const Atom& atom = proof.language().atoms()[literal.var()];
        line.var = atom.poly.variables().front();
        is_linear = is_linear && atom.poly.total_degree() == 1 && !atom.is_root();
        if (std::ranges::count(line.polys, atom.poly) == 0) {
            line.polys.push_back(atom.poly);
        }
    }
    return proof.add(std::move(clause), is_linear ? Witness(BySplit()) : Witness(line)).step;
}

BoxProver::BoxProver(Proof& proof, Budget& budget)
    : proof_(proof),
      language_(proof.language()),
      roots_(language_.numeric_count(), budget),
      box_(language_.atoms(), roots_, budget, language_.domains()) {
    box_.set_derivable(true);
}

StepId BoxProver::prove(const std::vector<Literal>& clause) {
    struct Narrowing {
        Literal literal;
        NumVar var;
        Side side;
        End end;
    };
    // The steps make atoms, which would move those that the box is reading.
    std::vector<Narrowing> narrowings;
    box_.observe([&](Literal literal, NumVar var, Side side, End end) {
        narrowings.push_back({literal, var, side, end});
    });
    box_.clear();
    for (const Literal literal : clause) {
        box_.assume(~literal);
    }
    if (box_.propagate(max_proving_revisions)) {
        throw GiveUp("an interval lemma could not be derived again");
    }
    bounds_.clear();
    has_crossed_ = false;
    for (const auto& [literal, var, side, end] : narrowings) {
        narrow(literal, var, side, end);
    }
    if (!has_crossed_) {
        refute_on_box(box_.culprit(), {});
    }
    std::ranges::reverse(steps_);
    return proof_.resolve(clause, std::exchange(steps_, {})).step;
}

void BoxProver::narrow(Literal literal, NumVar var, Side side, End end) {
    if (std::isinf(end.value)) {
        return;
    }
    const int inward = side == Side::below ? 1 : -1;
    const Relation weak = relation_of(inward) | Relation::equal;
    Bound bound{{}, Rational::from_double(end.value)};
    bound.literal = language_.bound(var, end.open ? relation_of(inward) : weak, bound.value);
    refute_on_box(literal, {bound.literal});
    if (language_.is_integer(var) && (end.open || !bound.value.is_integer())) {
        const Rational mirrored = bound.value * inward;
        const Literal unrounded = bound.literal;
        bound.value = (floor_quotient(mirrored.numerator(), mirrored.denominator()) + 1) * inward;
        bound.literal = language_.bound(var, weak, bound.value);
        steps_.push_back(proof_.add({~unrounded, bound.literal}, BySplit()).step);
    }
    bounds_[{var, side}] = bound;
    const auto other = bounds_.find({var, side == Side::below ? Side::above : Side::below});
    if (other != bounds_.end() && (bound.value - other->second.value).sign() == inward) {
        steps_.push_back(proof_.add({~bound.literal, ~other->second.literal}, BySplit()).step);
        has_crossed_ = true;
    }
}

/// The literal is false where its variables are within their bounds, and the clause is false.
void BoxProver::refute_on_box(Literal literal, std::vector<Literal> clause) {
    const Poly poly = language_.atoms()[literal.var()].poly;
    clause.push_back(~literal);
    for (const NumVar var : poly.variables()) {
        for (const Side side : {Side::below, Side::above}) {
            if (const auto bound = bounds_.find({var, side}); bound != bounds_.end()) {
                clause.push_back(~bound->second.literal);
            }
        }
    }
    steps_.push_back(poly.variables().size() == 1
                         ? prove_univariate(std::move(clause), proof_)
                         : proof_.add(std::move(clause), ByBox{poly}).step);
}

}  // namespace nlsat_ext
