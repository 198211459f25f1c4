#include "nlsat_ext/qe/covering.h"

#include "nlsat_ext/algebraic/simple_value.h"
#include "nlsat_ext/engines/cad/equations.h"
#include "nlsat_ext/logic/evaluation.h"

// A slice stays a cell over each cell on which its projection keeps its signs. Some slices that
// cover an axis go on covering it if the end of each keeps its place beside the start of the next.

namespace nlsat_ext {

LocalTruth Covering::decide(const Formula& formula, Operator kind) {
    if (const std::optional<bool> truth = known_truth(formula, sample_, polys_)) {
        LocalTruth local{*truth, {kind, polys_, sample_}};
        const std::optional<std::vector<Poly>> needed = deciding_polys(formula, *truth);
        for (const Poly& poly : needed.value()) {
            local.reason.keep_sign(poly);
        }
        return local;
    }
    if (formula.is_quantifier()) {
        return seek(formula.kind() == Formula::Kind::exists, formula.bound_var(), kind,
                    [&](Operator inner) { return decide(formula.body(), inner); });
    }
    const bool decisive = formula.kind() == Formula::Kind::disjunction;
    LocalTruth all{!decisive, {kind, polys_, sample_}};
    for (const Formula& part : formula.parts()) {
        LocalTruth own = decide(part, kind);
        if (own.truth == decisive) {
            return own;
        }
        all.reason.absorb(own.reason);
    }
    return all;
}

LocalTruth Covering::seek(bool sought, NumVar var, Operator kind, const Inquiry& inquiry) {
    std::vector<Piece> pieces;
    for (IntervalSet open = IntervalSet::all(); !open.is_empty();) {
        Piece piece = piece_at(var, simple_value(open), kind, inquiry);
        if (piece.local.truth == sought) {
            return std::move(piece.local);
        }
        std::vector<Cut> ends;
        for (const std::optional<Border>& border : {piece.lower, piece.upper}) {
            if (border) {
                ends.push_back(border->cut);
            }
        }
        open = open.intersect(IntervalSet(piece.lower.has_value(), std::move(ends)));
        pieces.push_back(std::move(piece));
    }
    return {!sought, reason_for_cover(pieces, var, kind)};
}

/// Their signs give the formula this truth value. Of several choices it takes the one with the
/// earliest variables, and then an equation that fails: no other polynomial then matters, but on
/// its roots.
std::optional<std::vector<Poly>> Covering::deciding_polys(const Formula& formula, bool truth) {
    if (formula.is_quantifier()) {
        return deciding_polys(formula.body(), truth);
    }
    if (formula.is_atom()) {
        const std::optional<int> sign = known_sign(formula.poly(), sample_, polys_);
        if (!sign || holds(formula.relation(), *sign) != truth) {
            return std::nullopt;
        }
        if (*sign != 0) {
            return std::vector{formula.poly()};
        }
        const auto& factors = polys_.factors(formula.poly()).factors;
        return std::vector{std::ranges::find_if(factors, [&](const auto& factor) {
                               return known_sign(factor.base, sample_, polys_) == 0;
                           })->base};
    }
    const bool needs_all = (formula.kind() == Formula::Kind::conjunction) == truth;
    std::optional<std::vector<Poly>> best;
    std::pair<uint32_t, bool> least_cost;
    std::vector<Poly> all;
    for (const Formula& part : formula.parts()) {
        std::optional<std::vector<Poly>> own = deciding_polys(part, truth);
        if (needs_all && !own) {
            return std::nullopt;
        }
        if (needs_all) {
            all.insert(all.end(), own->begin(), own->end());
        } else if (own) {
            std::pair cost(0U, !implies_equation(truth ? ~part : part));
            for (const Poly& poly : *own) {
                cost.first = std::max(cost.first, sample_.position(sample_.latest(poly)));
            }
            if (!best || cost < least_cost) {
                best = std::move(own);
                least_cost = cost;
            }
        }
    }
    return needs_all ? std::move(all) : best;
}

Covering::Piece Covering::piece_at(NumVar var, const Algebraic& value, Operator kind,
                                   const Inquiry& inquiry) {
    ++statistics_.cad_cells;
    polys_.budget().spend(100);
    sample_.forget();
    sample_.push(var, value);
    const auto pop = [](Sample* sample) { sample->pop(); };
    const std::unique_ptr<Sample, decltype(pop)> assigned(&sample_, pop);
    if (std::optional<Piece> piece = piece_by(var, kind, inquiry)) {
        return std::move(*piece);
    }
    ++statistics_.cad_fallbacks;
    Piece complete = piece_by(var, Operator::collins, inquiry).value();
    Piece piece{{complete.local.truth, {kind, polys_, sample_}}, complete.lower, complete.upper};
    piece.local.reason.absorb(complete.local.reason);
    return piece;
}

/// Nothing if the operator does not apply.
std::optional<Covering::Piece> Covering::piece_by(NumVar var, Operator kind,
                                                  const Inquiry& inquiry) {
    Piece piece{inquiry(kind)};
    Projection& reason = piece.local.reason;
    if (!reason.ends_with(var)) {
        return piece;
    }
    const std::optional<Slice> slice =
        slice_of(reason.next_level().value(), false, reason, polys_, sample_);
    if (!slice) {
        return std::nullopt;
    }
    const auto border = [&](const Poly& poly, const Algebraic& root, Side side) {
        if (std::ranges::count(walls_, PolyInVar{poly, var}) == 0) {
            walls_.push_back({poly, var});
        }
        return Border{poly, {root, side}};
    };
    if (slice->equation) {
        piece.lower = border(slice->equation, sample_.point()[var], Side::below);
        piece.upper = border(slice->equation, sample_.point()[var], Side::above);
    }
    if (slice->lower) {
        piece.lower = border(slice->lower->poly, slice->lower->root_below(), Side::above);
    }
    if (slice->upper) {
        piece.upper = border(slice->upper->poly, slice->upper->root_above(), Side::below);
    }
    return piece;
}

void Covering::keep_beside(const Poly& first, const Poly& second, NumVar var, Projection& reason) {
    if (first != second && polys_.resultant(first, second, var)->is_zero()) {
        throw GiveUp("two walls have a common factor that was not found");
    }
    // A piece may have had another operator.
    reason.keep_roots(first, var);
    reason.keep_apart(first, second, var);
}

/// From left to right, it takes the piece that reaches farthest among those that leave no gap.
Projection Covering::reason_for_cover(const std::vector<Piece>& pieces, NumVar var, Operator kind) {
    Projection reason(kind, polys_, sample_);
    const auto reach = [](const Piece* piece) {
        return piece->upper ? std::pair(false, std::optional(piece->upper->cut))
                            : std::pair(true, std::optional<Cut>());
    };
    for (const Piece* last = nullptr; last == nullptr || last->upper;) {
        polys_.budget().spend(20 * pieces.size());
        const Piece* next = nullptr;
        for (const Piece& piece : pieces) {
            if ((!piece.lower || (last != nullptr && piece.lower->cut <= last->upper->cut)) &&
                (next == nullptr || reach(&piece) > reach(next))) {
                next = &piece;
            }
        }
        reason.absorb(next->local.reason);
        if (last != nullptr && next->lower) {
            keep_beside(last->upper->poly, next->lower->poly, var, reason);
        }
        last = next;
    }
    return reason;
}

}  // namespace nlsat_ext
