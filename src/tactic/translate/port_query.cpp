#include "tactic/translate/port_query.h"

#include <cassert>

#include "ast/ast_util.h"
#include "tactic/numerals/numbers.h"
#include "tactic/smt_core/restricted_model.h"
#include "tactic/terms/bottom_up.h"
#include "tactic/terms/fragment.h"

namespace clause_nlsat {

using nlsat_ext::Algebraic;

PortQuery::PortQuery(Translation& translation, const nlsat_ext::Model& model,
                     nlsat_ext::Budget& budget)
    : manager_(translation.manager()),
      arithmetic_(manager_),
      words_(manager_),
      budget_(budget),
      pinned_(manager_),
      core_(manager_, budget) {
    assert(applies_to(translation));
    for (expr* term : translation.ports()) {
        expr* inner = purified(term);
        words_.is_ubv2int(inner, inner);
        const Port& port =
            ports_.emplace_back(Port{term, translation.value_of(term, model), inner});
        if (port.value.is_rational()) {
            spare_number_ = std::max(spare_number_, ceil(fraction_to_z3(port.value.rational())));
        }
    }
    for (Port& port : ports_) {
        port.has_value = kept(literal_of_value(port));
    }
    for (const auto& [id, by_value] : stand_ins_) {
        expr_ref_vector different(manager_);
        for (const auto& [value, term] : by_value) {
            different.push_back(term);
        }
        core_.require(kept(manager_.mk_distinct(different.size(), different.data())));
    }
}

// A lemma about values excludes one point. One about equalities excludes far more, and there always
// is one unless words are involved.
std::optional<PortQuery::Lemma> PortQuery::next_lemma() {
    std::vector<expr*> assumptions;
    for (const Port& port : ports_) {
        assumptions.push_back(port.has_value);
    }
    if (!is_refuted(assumptions)) {
        return std::nullopt;
    }
    const std::vector<size_t> positions = core_.needed();
    nlsat_ext::ensure(!positions.empty(), "the foreign theories contradict themselves");
    std::vector<Port> blamed;
    for (const size_t position : positions) {
        blamed.push_back(ports_[position]);
    }
    const auto is_foreign = [&](size_t position) {
        return !is_uninterp_const(ports_[position].inner);
    };
    const auto left_out = std::find_if(positions.rbegin(), positions.rend(), is_foreign);
    ports_.erase(ports_.begin() + (left_out == positions.rend() ? positions.back() : *left_out));

    std::vector<Fact> facts = relations(blamed);
    if (std::optional<Lemma> lemma = lemma_against(facts)) {
        return lemma;
    }
    for (const Port& port : blamed) {
        if (arithmetic_.is_int(port.term)) {
            expr* value = arithmetic_.mk_int(fraction_to_z3(port.value.rational()));
            facts.push_back({port.has_value, kept(manager_.mk_eq(port.term, value))});
        }
    }
    std::optional<Lemma> lemma = lemma_against(facts);
    nlsat_ext::ensure(lemma.has_value(), "a foreign theory tells equal values apart");
    return lemma;
}

PortQuery::Solution PortQuery::solution() {
    const model_ref found = core_.found();
    nlsat_ext::ensure(found.get() != nullptr, "Z3's core has no model");
    std::vector<expr*> terms;
    for (const Port& port : ports_) {
        terms.push_back(port.inner);
    }
    Solution result{restricted(*found.get(), terms), {}};
    for (const auto& [id, by_value] : stand_ins_) {
        for (const auto& [value, term] : by_value) {
            result.stand_ins.emplace_back((*found.get())(term), value);
        }
    }
    return result;
}

expr* PortQuery::purified(expr* root) {
    const auto is_kept = [&](expr* term) {
        return !is_scalar_or_formula(term, arithmetic_) ||
               meaning_of(term, arithmetic_) == Meaning::foreign;
    };
    const auto parts = [&](expr* term) {
        return is_kept(term) ? arguments_of(term) : std::span<expr* const>();
    };
    return compute_bottom_up(root, purified_, parts, [&](expr* term) {
        budget_.spend(32);
        if (!is_kept(term)) {
            return kept(fresh_constant(term->get_sort(), manager_));
        }
        ptr_vector<expr> arguments;
        for (expr* argument : *to_app(term)) {
            arguments.push_back(purified_.at(argument));
        }
        return kept(manager_.mk_app(to_app(term)->get_decl(), arguments));
    });
}

expr* PortQuery::literal_of_value(const Port& port) {
    sort* type = port.inner->get_sort();
    if (manager_.is_bool(type)) {
        return port.value.rational().sign() != 0 ? port.inner : manager_.mk_not(port.inner);
    }
    if (manager_.is_uninterp(type) || !port.value.is_rational()) {
        return manager_.mk_eq(port.inner, stand_in(type, port.value));
    }
    const rational number = fraction_to_z3(port.value.rational());
    nlsat_ext::ensure(
        !words_.is_bv_sort(type) || words_.norm(number, words_.get_bv_size(type)) == number,
        "the number of a word is out of its range");
    return manager_.mk_eq(port.inner, words_.is_bv_sort(type)
                                          ? words_.mk_numeral(number, type)
                                          : arithmetic_.mk_numeral(number, type));
}

expr* PortQuery::stand_in(sort* type, const Algebraic& value) {
    expr*& known = stand_ins_[type->get_id()][value];
    if (known == nullptr) {
        known = kept(manager_.is_uninterp(type) ? fresh_constant(type, manager_)
                                                : arithmetic_.mk_real(++spare_number_));
    }
    return known;
}

/// The truth of each formula, and which of the other ports are equal.
std::vector<PortQuery::Fact> PortQuery::relations(std::span<const Port> ports) {
    std::vector<Fact> facts;
    const auto add = [&](bool is_true, expr* inner, expr* outer, expr* equal_port) {
        facts.push_back({kept(is_true ? inner : manager_.mk_not(inner)),
                         kept(is_true ? outer : manager_.mk_not(outer)), equal_port});
    };
    for (size_t i = 0; i < ports.size(); ++i) {
        const Port& port = ports[i];
        if (manager_.is_bool(port.term)) {
            add(port.value.rational().sign() != 0, port.inner, port.term, nullptr);
            continue;
        }
        for (const Port& other : ports.first(i)) {
            budget_.spend(64);
            if (other.inner->get_sort() == port.inner->get_sort()) {
                const bool is_equal = other.value == port.value;
                add(is_equal, manager_.mk_eq(other.inner, port.inner),
                    manager_.mk_eq(other.term, port.term), is_equal ? port.term : nullptr);
            }
        }
    }
    return facts;
}

std::optional<PortQuery::Lemma> PortQuery::lemma_against(std::span<const Fact> facts) {
    std::vector<expr*> assumptions;
    for (const Fact& fact : facts) {
        assumptions.push_back(fact.inner);
    }
    if (!is_refuted(assumptions)) {
        return std::nullopt;
    }
    expr_ref_vector disjuncts(manager_);
    std::vector<expr*> equal_ports;
    for (const size_t position : core_.needed()) {
        disjuncts.push_back(mk_not(manager_, facts[position].outer));
        if (facts[position].equal_port != nullptr) {
            equal_ports.push_back(facts[position].equal_port);
        }
    }
    return Lemma{mk_or(disjuncts), std::move(equal_ports)};
}

bool PortQuery::is_refuted(std::span<expr* const> assumptions) {
    const lbool result = core_.check(assumptions);
    if (result == l_undef) {
        throw nlsat_ext::GiveUp("incomplete: Z3's core does not decide the terms of its theories");
    }
    return result == l_false;
}

expr* PortQuery::kept(expr* term) {
    pinned_.push_back(term);
    return term;
}

}  // namespace clause_nlsat
