#include "nlsat_ext/engines/identities/transcript.h"

#include "nlsat_ext/engines/identities/signs.h"
#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {

Origin Transcript::record(const Statement& contradiction) {
    ensure(contradiction.is_contradiction() && contradiction.node_->assumptions.empty(),
           "a refutation rests on an assumption");
    std::vector<const Node*> needed{contradiction.node_.get()};
    for (size_t next = 0; next < needed.size(); ++next) {
        for (const Statement& premise : needed[next]->premises) {
            // What is true by itself needs no reason.
            const bool is_evident = premise.is_constant() && !premise.is_contradiction();
            if (origins_.emplace(premise.node_.get(), Origin()).second && !is_evident) {
                needed.push_back(premise.node_.get());
            }
        }
    }
    std::ranges::sort(needed, {}, &Node::serial);
    for (const Node* node : needed) {
        context_.budget.spend(16);
        origins_[node] = record_step(*node);
    }
    return origins_.at(needed.back());
}

Origin Transcript::record_step(const Node& node) {
    if (std::holds_alternative<Statement::Assumed>(node.reason)) {
        return {};
    }
    std::vector<Origin> premises;
    for (const Statement& premise : node.premises) {
        premises.push_back(origins_.at(premise.node_.get()));
    }
    if (std::holds_alternative<Statement::Discharged>(node.reason)) {
        return premises.front();
    }
    if (const auto* propagated = std::get_if<Statement::Propagated>(&node.reason)) {
        premises.push_back(record(Rule::given, problem_.clauses()[propagated->clause],
                                  {problem_.origin(propagated->clause)}));
    } else {
        premises.push_back(record_lemma(node));
    }
    std::vector<Literal> clause{literal_of(node)};
    for (const Node* assumption : node.assumptions) {
        clause.push_back(~literal_of(*assumption));
    }
    return record(Rule::resolution, std::move(clause), std::move(premises));
}

Origin Transcript::record_lemma(const Node& node) {
    Inference inference{{}, checked_witness(node)};
    std::vector<Literal> clause;
    for (const Statement& premise : node.premises) {
        inference.hypotheses.push_back(premise.node_->claim);
        clause.push_back(~literal_of(*premise.node_));
    }
    return record(Rule::identity, std::move(clause), {}, {&inference, 1});
}

Witness Transcript::checked_witness(const Node& node) const {
    const auto* identity = std::get_if<ByIdentity>(&node.reason);
    if (identity == nullptr) {
        ensure(std::holds_alternative<BySplit>(node.reason) || !context_.options.derives_lemmas,
               "an identity was not written out");
        return BySplit();
    }
    Budget& budget = context_.budget;
    ensure(!holds(signs_of_sum(identity->summands, node.premises, problem_.store(), budget), 0) &&
               expanded(identity->summands, budget).is_zero(),
           "an identity does not contradict its premises");
    return *identity;
}

Literal Transcript::literal_of(const Node& node) {
    const auto& [poly, relation] = node.claim;
    return poly ? language_.constraint(*poly, relation) : node.literal;
}

Origin Transcript::record(Rule rule, std::vector<Literal> clause, std::vector<Origin> premises,
                          std::span<const Inference> derivation) {
    if (std::ranges::count(clause, language_.constant(true)) > 0) {
        return {};
    }
    std::erase(clause, language_.constant(false));
    sort_without_repeats(clause);
    return context_.trace.record(rule,
                                 {language_.atoms(), language_.domains(), clause, {}, derivation},
                                 std::move(premises));
}

}  // namespace nlsat_ext
