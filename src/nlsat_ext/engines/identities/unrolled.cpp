#include "nlsat_ext/engines/identities/unrolled.h"

#include "nlsat_ext/cones/powers.h"
#include "nlsat_ext/engines/identities/chain.h"
#include "nlsat_ext/engines/identities/refuter.h"

namespace nlsat_ext {
namespace {

/// A shorter one can be substituted.
constexpr size_t min_chain_length = 3;
constexpr size_t max_window_depth = 4;
/// A step of a system may have helper variables, and so take this many definitions in a row.
constexpr size_t max_step_depth = 3;

/// What stays of a definition when its variables get other names.
std::vector<std::pair<Integer, std::vector<uint32_t>>> shape_of(const Pivot& definition) {
    const Polynomial& polynomial = *definition.equation.poly();
    const int sign = definition.leading_coefficient().leading_sign();
    std::vector<std::pair<Integer, std::vector<uint32_t>>> shape;
    for (size_t term = 0; term < polynomial.size(); ++term) {
        shape.emplace_back(polynomial.coefficient(term) * sign, std::vector<uint32_t>());
        for (const auto& [var, exponent] : polynomial.monomial(term)) {
            shape.back().second.push_back(var == definition.var ? 0 : exponent);
        }
        std::ranges::sort(shape.back().second);
    }
    std::ranges::sort(shape);
    return shape;
}

/// A goal's polynomial at one step of the system.
struct Moment {
    Polynomial polynomial;
    /// The definitions in a row from the step before.
    size_t depth = max_step_depth;
};

/// Replaces each defined variable by the nearest earlier one with the same kind of definition.
/// Nothing if one has none. It notes the distance in `later`.
std::optional<Moment> moment_before(Moment& later, const Chain& chain) {
    std::vector<NumVar> open = later.polynomial.variables();
    std::erase_if(open, [&](NumVar var) { return chain.definition_of(var) == nullptr; });
    std::map<NumVar, NumVar> earlier;
    std::vector<NumVar> reached = open;
    size_t depth = 0;
    for (size_t next = 0; depth < max_step_depth && !open.empty(); ++depth) {
        for (const size_t end = reached.size(); next < end; ++next) {
            for (const NumVar var :
                 chain.definition_of(reached[next])->equation.poly().variables()) {
                const Pivot* own = chain.definition_of(var);
                if (own == nullptr || std::ranges::count(reached, var) > 0) {
                    continue;
                }
                reached.push_back(var);
                chain.known().argument().budget().spend(16 * open.size() *
                                                        own->equation.poly()->size());
                const auto match = std::ranges::find(open, shape_of(*own), [&](NumVar each) {
                    return shape_of(*chain.definition_of(each));
                });
                if (match != open.end()) {
                    earlier[*match] = var;
                    open.erase(match);
                }
            }
        }
    }
    if (!open.empty() || earlier.empty()) {
        return std::nullopt;
    }
    later.depth = depth;
    TermSum renamed;
    for (size_t term = 0; term < later.polynomial.size(); ++term) {
        Powers powers;
        for (const auto& [var, exponent] : later.polynomial.monomial(term)) {
            const Power power{earlier.contains(var) ? earlier.at(var) : var, exponent};
            powers = product(powers, {&power, 1});
        }
        renamed.add(later.polynomial.coefficient(term), powers);
    }
    return Moment{std::move(renamed).total(), depth};
}

/// Shows that the goal fails at each step of the system, because it has failed at the step before.
class Induction : public Method {
public:
    Induction(const Chain& chain, Statement goal)
        : chain_(chain), argument_(chain.known().argument()), goal_(std::move(goal)) {
        for (std::optional<Moment> next = Moment{*goal_.poly()}; next;) {
            moments_.push_back(std::move(*next));
            next = moment_before(moments_.back(), chain);
        }
    }

    Outcome step() override {
        if (!method_) {
            if (moments_.size() == 1 && lemmas_.empty()) {
                return Statement();
            }
            const Moment& moment = moments_.back();
            claim_ = moments_.size() == 1 ? goal_
                                          : argument_.assume({moment.polynomial, goal_.relation()});
            // The first steps may have been simplified, and so have no predecessor.
            std::optional<Case> window =
                chain_.window({claim_}, moment.depth + (lemmas_.empty() ? 1 : 0), lemmas_);
            method_ = window ? make_refuter(std::move(*window)) : nullptr;
        }
        Outcome outcome = method_ ? method_->step() : Statement();
        if (!outcome || !*outcome || moments_.size() == 1) {
            return outcome;
        }
        lemmas_ = {argument_.discharge(claim_, *outcome)};
        moments_.pop_back();
        method_.reset();
        return std::nullopt;
    }

private:
    const Chain& chain_;
    Argument& argument_;
    Statement goal_;
    /// From the goal itself back to the one that has its turn.
    std::vector<Moment> moments_;
    Statement claim_;
    Statements lemmas_;
    std::unique_ptr<Method> method_;
};

class AlongChain : public Method {
public:
    explicit AlongChain(Chain chain)
        : chain_(std::move(chain)), methods_(chain_.known().argument()) {}

    Outcome step() override {
        if (chain_.known().contradiction()) {
            return chain_.known().contradiction();
        }
        if (chain_.carry_bounds()) {
            return std::nullopt;
        }
        if (depth_ == max_window_depth) {
            return methods_.step();
        }
        if (std::optional<Case> window = chain_.window(chain_.goals(), depth_ + 1)) {
            methods_.add(make_refuter(std::move(*window)), full_share >> depth_);
        }
        if (depth_ == 0 && !chain_.goals().empty()) {
            methods_.add(std::make_unique<Induction>(chain_, chain_.goals().back()),
                         2 * full_share);
        }
        ++depth_;
        return std::nullopt;
    }

private:
    Chain chain_;
    /// Of the deepest window so far.
    size_t depth_ = 0;
    Alternatives methods_;
};

}  // namespace

std::unique_ptr<Method> along_chain(const Case& known) {
    Chain chain(known);
    return chain.length() < min_chain_length ? nullptr
                                             : std::make_unique<AlongChain>(std::move(chain));
}

}  // namespace nlsat_ext
