#include "nlsat_ext/qe/by_cad.h"

#include <algorithm>
#include <cassert>
#include <map>

#include "nlsat_ext/logic/evaluation.h"
#include "nlsat_ext/qe/arrangement.h"
#include "nlsat_ext/qe/cell_truths.h"
#include "nlsat_ext/qe/separation.h"

namespace nlsat_ext {
namespace {

/// The cells of the free variables, with one for each signature and truth value.
class FreeCells {
public:
    FreeCells(const Arrangement& arranged, bool lifts_all, const std::optional<CellTruths>& coarser,
              Decomposition& decomposition, PolyCache& polys)
        : formula_(arranged.formula),
          order_(arranged.input.order.data(), formula_.variables().size()),
          lifts_all_(lifts_all),
          coarser_(coarser),
          truths_(decomposition, order_),
          decomposition_(decomposition),
          sample_(decomposition.sample()),
          polys_(polys) {
        for (const NumVar var : order_) {
            const std::vector<Poly>& factors = decomposition.factors(var);
            columns_.insert(columns_.end(), factors.begin(), factors.end());
        }
        // A product that the input has may say in one atom what its factors say in four.
        for (const Poly& poly : arranged.input.polys) {
            if (std::includes(formula_.variables().begin(), formula_.variables().end(),
                              poly.variables().begin(), poly.variables().end()) &&
                std::find(columns_.begin(), columns_.end(), poly) == columns_.end()) {
                columns_.push_back(poly);
            }
        }
        collect(Signature(columns_.size(), Relation::always));
    }

    const CellTruths& truths() const { return truths_; }

    /// If a true and a false cell have the same signs, this adds to `needed` and returns nothing.
    std::optional<Formula> describe(std::vector<Poly>& needed) {
        const SignMatrix matrix(columns_, signatures_, polys_.budget());
        std::array cells{CellSet(leaves_.size()), CellSet(leaves_.size())};
        for (size_t cell = 0; cell < leaves_.size(); ++cell) {
            cells[leaves_[cell].truth].insert(cell);
        }
        for (size_t cell = 0; cell < leaves_.size(); ++cell) {
            const CellSet twins = leaves_[cell].truth
                                      ? matrix.resembling(signatures_[cell], cells[false])
                                      : CellSet(0);
            if (!twins.empty()) {
                note_twins(leaves_[cell], leaves_[twins.first()]);
            }
        }
        if (!twins_.empty()) {
            const auto known = std::ssize(needed);
            for (const auto& [first, second] : twins_) {
                const Poly derivative = separating_derivative(first, second);
                if (std::find(needed.begin() + known, needed.end(), derivative) == needed.end()) {
                    needed.push_back(derivative);
                }
            }
            return std::nullopt;
        }
        return separating_formula(matrix, cells[true], cells[false], polys_.budget());
    }

private:
    struct Leaf {
        /// Of the first variables.
        std::vector<Algebraic> values;
        bool truth;
    };

    void collect(Signature signature) {
        for (size_t column = 0; column < columns_.size(); ++column) {
            if (signature[column] == Relation::always) {
                const std::optional<int> sign = known_sign(columns_[column], sample_, polys_);
                signature[column] = sign ? relation_of(*sign) : Relation::always;
            }
        }
        std::optional<bool> truth;
        if (sample_.depth() == order_.size()) {
            truth = coarser_ ? coarser_->at(sample_) : std::nullopt;
            truth = truth ? *truth : decide(formula_);
            truths_.record(sample_, *truth);
        } else if (!lifts_all_) {
            truth = known_truth(formula_, sample_, polys_);
        }
        if (!truth) {
            decomposition_.any_cell(order_[sample_.depth()], [&] {
                collect(signature);
                return false;
            });
        } else {
            add_leaf(std::move(signature), *truth);
        }
    }

    /// The latest cell stands for all with its signs and its truth value.
    void add_leaf(Signature signature, bool truth) {
        Leaf leaf{{}, truth};
        for (const NumVar var : sample_.order()) {
            leaf.values.push_back(sample_.point()[var]);
        }
        if (const auto twin = positions_.find({signature, !truth}); twin != positions_.end()) {
            note_twins(leaf, leaves_[twin->second]);
        }
        const auto [entry, is_new] = positions_.try_emplace({signature, truth}, leaves_.size());
        if (is_new) {
            signatures_.push_back(std::move(signature));
            leaves_.emplace_back();
        }
        leaves_[entry->second] = std::move(leaf);
    }

    /// Keeps the pairs that part last. What tells those apart often does so for the others too.
    void note_twins(const Leaf& a, const Leaf& b) {
        const auto shared =
            std::mismatch(a.values.begin(), a.values.end(), b.values.begin(), b.values.end())
                .first -
            a.values.begin();
        if (shared > twins_depth_) {
            twins_depth_ = shared;
            twins_.clear();
        }
        if (shared == twins_depth_) {
            twins_.emplace_back(a, b);
        }
    }

    /// Lifts only until the truth value is known.
    bool decide(const Formula& formula) {
        assert(std::ranges::all_of(formula.variables(),
                                   [&](NumVar var) { return sample_.is_assigned(var); }));
        if (const std::optional<bool> truth = known_truth(formula, sample_, polys_)) {
            return *truth;
        }
        const bool decisive =
            formula.kind() == Formula::Kind::exists || formula.kind() == Formula::Kind::disjunction;
        const auto is_decisive = [&](const Formula& part) { return decide(part) == decisive; };
        const bool is_found =
            formula.is_quantifier()
                ? decomposition_.any_cell(formula.bound_var(),
                                          [&] { return is_decisive(formula.body()); })
                : std::any_of(formula.parts().begin(), formula.parts().end(), is_decisive);
        return is_found == decisive;
    }

    /// Two cells with the same signs part in some stack. Of the factors with a root between them
    /// there, one of lowest degree has a derivative with a root between them too, by Rolle's
    /// theorem. So that is new, and by Thom's lemma enough of those tell all cells apart.
    Poly separating_derivative(const Leaf& a, const Leaf& b) {
        while (a.values.at(sample_.depth()) == b.values.at(sample_.depth())) {
            sample_.push(order_[sample_.depth()], a.values[sample_.depth()]);
        }
        const NumVar var = order_[sample_.depth()];
        const auto [low, high] = std::minmax(a.values[sample_.depth()], b.values[sample_.depth()]);
        Poly best;
        const auto cost = [&](const Poly& poly) {
            return std::pair(poly.degree(var), poly->size());
        };
        for (const Poly& factor : decomposition_.walls_of_stack(var)) {
            const std::vector<Algebraic>& roots = sample_.roots(factor, var).roots;
            const auto next = std::lower_bound(roots.begin(), roots.end(), low);
            if (next != roots.end() && *next <= high && (!best || cost(factor) < cost(best))) {
                best = factor;
            }
        }
        while (sample_.depth() > 0) {
            sample_.pop();
        }
        if (best && std::ranges::count(decomposition_.factors(var), best) == 0) {
            // It stands in for a nullified factor, and its own signs were not looked at.
            return best;
        }
        ensure(best && best.degree(var) > 1, "two cells have no wall between them");
        return polys_.intern(best->derivative(var));
    }

    const Formula& formula_;
    std::span<const NumVar> order_;
    bool lifts_all_;
    const std::optional<CellTruths>& coarser_;
    CellTruths truths_;
    Decomposition& decomposition_;
    Sample& sample_;
    PolyCache& polys_;
    std::vector<Poly> columns_;
    /// A true and a false cell that may have the same signs, and how many values those share.
    std::vector<std::pair<Leaf, Leaf>> twins_;
    ptrdiff_t twins_depth_ = 0;
    std::map<std::pair<Signature, bool>, size_t> positions_;
    /// These two are parallel.
    std::vector<Signature> signatures_;
    std::vector<Leaf> leaves_;
};

}  // namespace

Formula eliminate_by_cad(const Formula& formula, const CadMethod& method, PolyCache& polys,
                         Statistics& statistics) {
    const Arrangement arranged(formula, method.ranking, method.seed, polys);
    CadInput input = arranged.input;
    std::optional<Formula> result;
    std::optional<CellTruths> coarser;
    while (!result) {
        Decomposition::build(input, polys, statistics, [&](Decomposition& decomposition) {
            FreeCells cells(arranged, method.lifts_all, coarser, decomposition, polys);
            result = cells.describe(input.polys);
            coarser = coarser ? coarser : cells.truths();
        });
    }
    return *result;
}

}  // namespace nlsat_ext
