#include "tactic/translate/goal_translation.h"

#include "ast/ast_util.h"
#include "nlsat_ext/algebraic/roots_at.h"
#include "tactic/numerals/numerals.h"
#include "tactic/terms/elementary_definitions.h"
#include "tactic/terms/fragment.h"
#include "tactic/translate/comparisons.h"
#include "tactic/translate/remainders.h"
#include "tactic/translate/univariate_formula.h"

namespace clause_nlsat {

using nlsat_ext::Literal;
using nlsat_ext::Origin;
using nlsat_ext::Relation;

Translation::Translation(ast_manager& manager, const nlsat_ext::Tuning& tuning,
                         nlsat_ext::Budget& budget)
    : manager_(manager),
      arithmetic_(manager),
      tuning_(tuning),
      budget_(budget),
      definitions_(manager, sharing_),
      terms_(problem_, manager, definitions_, undo_, budget),
      clausifier_(
          problem_, manager, sharing_,
          [this](expr* formula, bool sign) { return atom(formula, sign); }, undo_, tuning, budget),
      facts_(manager) {}

void Translation::add(const goal& source) {
    const size_t first_numeric = numerics().size();
    for (unsigned i = 0; i < source.size(); ++i) {
        facts_.push_back(source.form(i));
        sharing_.add(source.form(i));
    }
    for (unsigned i = 0; i < source.size(); ++i) {
        facts_.push_back(definitions_.lifted(source.form(i)));
        add_assertion(facts_.back(), source.dep(i) == nullptr ? Origin() : Origin::labelled(i));
    }
    complete_definitions(first_numeric);
}

Literal Translation::literal_for(expr* formula) {
    const size_t first_numeric = numerics().size();
    facts_.push_back(formula);
    sharing_.add(formula);
    const Literal literal = clausifier_.equivalent_literal(formula);
    complete_definitions(first_numeric);
    return literal;
}

nlsat_ext::Fraction Translation::polynomial_for(expr* term) {
    const size_t first_numeric = numerics().size();
    facts_.push_back(term);
    sharing_.add(term);
    nlsat_ext::Fraction polynomial = terms_.expand(term);
    complete_definitions(first_numeric);
    return polynomial;
}

void Translation::push() {
    // What a refiner has added belongs to the scope that it was added in.
    add_affordable_congruences();
    problem_.push();
    undo_.push();
    undo_.truncate_on_pop(facts_);
    undo_.truncate_on_pop(booleans_);
    undo_.truncate_on_pop(existentials_);
    undo_.truncate_on_pop(distincts_);
    undo_.truncate_on_pop(powers_);
    undo_.truncate_on_pop(links_.list);
    undo_.truncate_on_pop(domains_);
    undo_.truncate_on_pop(laws_);
    undo_.truncate_on_pop(parameters_);
    undo_.restore_on_pop(links_.pi);
    undo_.restore_on_pop(defined_numerics_);
    undo_.restore_on_pop(defined_booleans_);
    undo_.restore_on_pop(witnessed_);
    undo_.restore_on_pop(unsupported_);
}

void Translation::pop(size_t count) {
    undo_.pop(count);
    problem_.pop(count);
}

nlsat_ext::Algebraic Translation::value_of(expr* term, const nlsat_ext::Model& model) {
    if (manager_.is_bool(term)) {
        const Literal literal = clausifier_.equivalent_literal(term);
        return nlsat_ext::Rational(satisfies(model, {&literal, 1}, problem_.atoms(), budget_) ? 1
                                                                                              : 0);
    }
    const TermTranslator::Fraction& fraction = terms_.expand(term);
    return value_at(fraction.numerator, fraction.denominator, model.numbers, budget_);
}

std::optional<nlsat_ext::NumVar> Translation::some_variable_of(expr* term) {
    const std::vector<nlsat_ext::NumVar> variables =
        manager_.is_bool(term) ? std::vector<nlsat_ext::NumVar>()
                               : terms_.expand(term).numerator.variables();
    return variables.empty() ? std::nullopt : std::optional(variables.front());
}

void Translation::add_lemma(const expr_ref& formula) {
    add_fact(formula);
    define_new_terms();
}

void Translation::add_law(const nlsat_ext::Disjunction& law) {
    std::vector<Literal> clause;
    for (const auto& [polynomial, relation] : law) {
        budget_.spend(40 + 2 * polynomial.copy_ticks());
        clause.push_back(problem_.constraint(polynomial, relation));
    }
    add_law(std::move(clause));
}

void Translation::exclude(const std::set<Literal>& clash) {
    std::vector<Literal> clause;
    std::ranges::transform(clash, std::back_inserter(clause), [](Literal each) { return ~each; });
    add_law(std::move(clause));
}

void Translation::add_law(std::vector<Literal> clause) {
    const size_t position = problem_.clauses().size();
    problem_.add_clause(std::move(clause));
    if (problem_.clauses().size() > position) {
        laws_.push_back(position);
    }
}

std::vector<std::vector<Literal>> Translation::clauses_but_laws() const {
    std::vector<std::vector<Literal>> clauses;
    for (size_t position = 0; position < problem_.clauses().size(); ++position) {
        if (!std::ranges::binary_search(laws_, position)) {
            clauses.push_back(problem_.clauses()[position]);
        }
    }
    return clauses;
}

bool Translation::introduce(expr* term) {
    const auto size = [&] { return problem_.numeric_count() + problem_.atoms().size(); };
    const size_t before = size();
    facts_.push_back(term);
    parameters_.push_back(term);
    add_term(term);
    define_new_terms();
    return size() > before;
}

bool Translation::require_witness(quantifier* formula) {
    const size_t before = existentials_.size();
    atom(formula, is_exists(formula));
    define_new_terms();
    return existentials_.size() > before;
}

expr* Translation::with_witnesses(quantifier* formula) {
    app_ref_vector constants(manager_);
    facts_.push_back(opened(formula, constants));
    expr* body = facts_.back();
    sharing_.add(body);
    for (app* constant : constants) {
        hidden(constant);
    }
    facts_.push_back(is_exists(formula) ? body : mk_not(manager_, body));
    return facts_.back();
}

app* Translation::hidden(app* constant) {
    facts_.push_back(constant);
    hidden_.insert(constant);
    undo_.erase_on_pop(hidden_, constant);
    return constant;
}

void Translation::add_assertion(expr* formula, const Origin& origin) {
    for (expr* inner = nullptr;
         is_exists(formula) || (manager_.is_not(formula, inner) && is_forall(inner));) {
        formula = with_witnesses(to_quantifier(is_exists(formula) ? formula : inner));
    }
    if (is_nested_univariate(formula, manager_)) {
        require_univariate(formula, origin, terms_, problem_, budget_);
    } else {
        clausifier_.require(formula, origin);
    }
}

void Translation::add_fact(const expr_ref& formula) {
    if (known_facts_.insert(formula).second) {
        undo_.erase_on_pop(known_facts_, formula.get());
        facts_.push_back(formula);
        clausifier_.require(formula);
    }
}

/// A definition may bring in further terms.
void Translation::define_new_terms() {
    while (defined_numerics_ < numerics().size() || defined_booleans_ < booleans_.size() ||
           witnessed_ < existentials_.size() || !unnamed_.empty()) {
        if (!unnamed_.empty()) {
            expr* term = unnamed_.back();
            unnamed_.pop_back();
            add_fact({manager_.mk_eq(names_.at(term), term), manager_});
            continue;
        }
        if (witnessed_ < existentials_.size()) {
            quantifier* formula = existentials_[witnessed_++];
            expr* instance = with_witnesses(formula);
            expr* denial =
                is_exists(formula) ? static_cast<expr*>(manager_.mk_not(formula)) : formula;
            add_fact({manager_.mk_or(denial, instance), manager_});
            continue;
        }
        expr* term = defined_numerics_ < numerics().size() ? numerics().get(defined_numerics_++)
                                                           : booleans_[defined_booleans_++].formula;
        const Meaning meaning = meaning_of(term, arithmetic_);
        if (meaning == Meaning::free_function) {
            applications_.add(to_app(term));
            add_arguments(to_app(term));
        } else if (meaning == Meaning::distinct) {
            distincts_.push_back(booleans_[defined_booleans_ - 1]);
            add_arguments(to_app(term));
        } else if (meaning == Meaning::elementary) {
            add_link(to_app(term));
        } else if (is_transcendental(term)) {
            add_domain(to_app(term));
        } else if (meaning == Meaning::power) {
            powers_.push_back(to_app(term));
            add_arguments(to_app(term));
        } else if (meaning == Meaning::foreign) {
            add_foreign_term(to_app(term));
        } else if (meaning == Meaning::unsupported || meaning == Meaning::simplified) {
            note_unsupported(term);
        }
        add_fact(definitions_.of(term));
    }
}

void Translation::add_arguments(app* term) {
    for (expr* argument : *term) {
        add_term(argument);
    }
}

void Translation::add_foreign_term(app* term) {
    const auto [new_ports, unsupported] = foreign_terms_.add(term);
    for (expr* port : new_ports) {
        add_term(port);
    }
    note_unsupported(unsupported);
}

/// An angle has one link, which comes with its sine.
void Translation::add_link(app* term) {
    const auto sibling = [&](expr* other) { return variable_for(expr_ref(other, manager_)); };
    if (!arithmetic_.is_exp(term)) {
        links_.pi = sibling(arithmetic_.mk_pi());
    }
    if (arithmetic_.is_cos(term)) {
        sibling(arithmetic_.mk_sin(term->get_arg(0)));
    } else if (term->get_num_args() == 1) {
        expr* argument = term->get_arg(0);
        if (arithmetic_.is_add(argument) && arithmetic_.is_numeral(to_app(argument)->get_arg(0))) {
            // With the value at the constant summand, the addition theorem applies.
            sibling(manager_.mk_app(term->get_decl(), to_app(argument)->get_arg(0)));
        }
        links_.list.push_back(
            {variable_for(argument), variable_for(term),
             arithmetic_.is_sin(term) ? sibling(arithmetic_.mk_cos(argument)) : nlsat_ext::no_var});
    }
}

void Translation::add_domain(app* term) {
    facts_.push_back(domain_of(term, manager_));
    const Literal within = clausifier_.equivalent_literal(facts_.back());
    if (within.var() != problem_.constant(true).var()) {
        domains_.push_back(within);
    }
}

/// A term that is not a variable gets a constant as its name.
nlsat_ext::NumVar Translation::variable_for(expr* term) {
    if (!polynomial_operands(term, arithmetic_).empty() || definitions_.replacement(term) ||
        arithmetic_.is_numeral(term)) {
        const auto [entry, is_new] = names_.try_emplace(term);
        if (is_new) {
            undo_.erase_on_pop(names_, term);
            entry->second = hidden(fresh_constant(term->get_sort(), manager_));
            unnamed_.push_back(term);
        }
        term = entry->second;
    }
    return terms_.expand(term).numerator.variables().front();
}

void Translation::note_unsupported(expr* term) {
    unsupported_ = unsupported_ == nullptr ? term : unsupported_;
}

void Translation::add_term(expr* term) {
    if (manager_.is_bool(term)) {
        clausifier_.equivalent_literal(term);
    } else {
        terms_.expand(term);
    }
}

void Translation::complete_definitions(size_t first_numeric) {
    define_new_terms();
    add_affordable_congruences();
    relate_remainders(divisions_from(first_numeric, terms_), problem_, budget_);
}

void Translation::add_affordable_congruences() {
    for (const auto& [first, second] :
         applications_.take_new_pairs(tuning_.max_eager_congruences)) {
        add_lemma(congruence(first, second));
    }
}

Literal Translation::atom(expr* formula, bool sign) {
    if (manager_.is_true(formula) || manager_.is_false(formula)) {
        return problem_.constant(manager_.is_true(formula) == sign);
    }
    if ((sign ? is_exists(formula) : is_forall(formula)) &&
        known_existentials_.insert(formula).second) {
        undo_.erase_on_pop(known_existentials_, formula);
        existentials_.push_back(to_quantifier(formula));
    }
    const auto [entry, is_new] = atoms_.try_emplace(formula);
    if (is_new) {
        undo_.erase_on_pop(atoms_, formula);
    }
    std::optional<Literal>& literal = entry->second[sign ? 1 : 0];
    const std::optional<Literal>& opposite = entry->second[sign ? 0 : 1];
    if (literal) {
        return *literal;
    }
    undo_.restore_on_pop(literal);
    if (const std::optional<Relation> relation = comparison_of(formula, arithmetic_)) {
        literal = comparison(to_app(formula), sign ? *relation : negation(*relation));
    } else if (opposite) {
        literal = ~*opposite;
    } else {
        const Literal boolean = problem_.add_boolean();
        booleans_.push_back({formula, boolean.var()});
        literal = sign ? boolean : ~boolean;
    }
    if (opposite && *opposite != ~*literal) {
        // Over the integers the two signs of a comparison are tightened to different atoms.
        problem_.add_clause({*literal, *opposite});
        problem_.add_clause({~*literal, ~*opposite});
    }
    return *literal;
}

/// The numeral would else be a variable with an equation, and each such equation multiplies the
/// number of complex solutions by its degree.
Literal Translation::comparison_with_root(expr* term, Relation relation, expr* numeral) {
    const nlsat_ext::NumVar var = variable_for(term);
    Numerals numerals(manager_, budget_);
    return problem_.bound(var, relation, numerals.calculator().value(numerals.read(numeral)),
                          budget_);
}

Literal Translation::comparison(app* formula, Relation relation) {
    for (const int side : {0, 1}) {
        expr* other = formula->get_arg(1 - side);
        if (arithmetic_.is_irrational_algebraic_numeral(formula->get_arg(side)) &&
            !arithmetic_.is_numeral(other)) {
            return comparison_with_root(other, scaled(relation, side == 1 ? 1 : -1),
                                        formula->get_arg(side));
        }
    }
    return polynomial_literal(formula, relation, terms_, problem_);
}

}  // namespace clause_nlsat
