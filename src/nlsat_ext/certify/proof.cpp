#include "nlsat_ext/certify/proof.h"

#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {

ProvedClause Proof::add(std::vector<Literal> clause, Reason reason) {
    budget_.spend(16 + 2 * clause.size());
    std::erase(clause, language_.constant(false));
    sort_without_repeats(clause);
    size_t hash = 0;
    for (const Literal literal : clause) {
        hash = mix_hash(hash, literal.index());
    }
    for (auto [each, end] = known_.equal_range(hash); each != end; ++each) {
        if (steps_[each->second].clause == clause) {
            return {std::move(clause), each->second};
        }
    }
    known_.emplace(hash, steps_.size());
    steps_.push_back({clause, std::move(reason)});
    return {std::move(clause), static_cast<StepId>(steps_.size() - 1)};
}

StepId Proof::infer(const Inference& inference, std::vector<Literal> further) {
    for (const auto& [poly, relation] : inference.hypotheses) {
        budget_.spend(poly->copy_ticks());
        further.push_back(~language_.constraint(*poly, relation));
    }
    return add(std::move(further), inference.witness).step;
}

std::vector<StepId> Proof::trim(StepId last) {
    is_false_.assign(2 * language_.atoms().size(), false);
    is_used_ = is_false_;
    std::vector<bool> is_needed(last + 1);
    is_needed[last] = true;
    std::vector<StepId> needed;
    for (StepId step = last + 1; step-- > 0;) {
        if (!is_needed[step]) {
            continue;
        }
        needed.push_back(step);
        if (auto* resolution = std::get_if<Resolution>(&steps_[step].reason)) {
            order_premises(steps_[step].clause, resolution->premises);
            for (const StepId premise : resolution->premises) {
                is_needed[premise] = true;
            }
        }
    }
    std::ranges::reverse(needed);
    return needed;
}

// Conflict analysis lists the premises from the conflict backward, so one pass from the last is
// mostly enough. A second walk, back from the conflict, keeps those that it rests on.
void Proof::order_premises(const std::vector<Literal>& clause, std::vector<StepId>& premises) {
    std::vector<Literal> falsified;
    const auto falsify = [&](Literal literal) {
        is_false_[literal.index()] = true;
        falsified.push_back(literal);
    };
    const auto is_false = [&](Literal literal) { return is_false_[literal.index()]; };
    falsify(language_.constant(false));
    std::ranges::for_each(clause, falsify);
    bool has_conflict = std::ranges::any_of(clause, [&](Literal each) { return is_false(~each); });
    // Each with the literal that it has implied, or `false` for the conflict.
    std::vector<std::pair<StepId, Literal>> propagations;
    std::ranges::reverse(premises);
    while (!has_conflict) {
        const size_t removed = std::erase_if(premises, [&](StepId premise) {
            const std::vector<Literal>& literals = steps_[premise].clause;
            budget_.spend(1 + literals.size() / 4);
            if (has_conflict ||
                std::ranges::any_of(literals, [&](Literal each) { return is_false(~each); })) {
                return true;
            }
            const auto open = std::ranges::find_if_not(literals, is_false);
            has_conflict = open == literals.end();
            if (!has_conflict && !std::all_of(open + 1, literals.end(), is_false)) {
                return false;
            }
            propagations.emplace_back(premise, has_conflict ? language_.constant(false) : *open);
            if (!has_conflict) {
                falsify(~*open);
            }
            return true;
        });
        ensure(removed > 0, "a clause does not follow from its premises");
    }
    premises.clear();
    for (auto each = propagations.rbegin(); each != propagations.rend(); ++each) {
        if (premises.empty() || is_used_[(~each->second).index()]) {
            premises.push_back(each->first);
            for (const Literal literal : steps_[each->first].clause) {
                is_used_[literal.index()] = is_false(literal);
            }
        }
    }
    std::ranges::reverse(premises);
    for (const Literal literal : falsified) {
        is_false_[literal.index()] = false;
        is_used_[literal.index()] = false;
    }
}

}  // namespace nlsat_ext
