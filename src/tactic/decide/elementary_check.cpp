#include "tactic/decide/elementary_check.h"

#include "nlsat_ext/elementary/taylor.h"
#include "nlsat_ext/logic/implicant.h"
#include "tactic/decide/pins.h"
#include "tactic/evaluate/interpretation.h"

namespace clause_nlsat {
namespace {

using nlsat_ext::Literal;

/// Once a solution is known to exist, one with exact terms gets so many more rounds.
constexpr uint32_t rounds_for_exact_terms = 12;
/// Of the bounds at zero. It grows with the rounds, since each degree makes the search slower.
constexpr uint32_t first_bound_degree = 3;
constexpr uint32_t last_bound_degree = 12;

}  // namespace

ElementaryCheck::ElementaryCheck(Translation& translation, const nlsat_ext::Question& question,
                                 const Job& job)
    : translation_(translation), question_(question), job_(job) {}

void ElementaryCheck::begin_check() {
    const nlsat_ext::Ticks first = job_.settings.options.tuning.first_numerical_credit;
    exact_values_.clear();
    rounds_ = 0;
    implicit_round_.reset();
    newton_credit_.emplace(job_.budget, first);
    pruning_.reset();
    pruning_ticks_ = 0;
}

bool ElementaryCheck::accept_or_refine(nlsat_ext::Model& model) {
    exact_values_.clear();
    const nlsat_ext::Links& links = translation_.links();
    if (links.list.empty() && !links.pi) {
        return true;
    }
    const nlsat_ext::Problem& problem = translation_.problem();
    std::vector<std::vector<Literal>> clauses = translation_.clauses_but_laws();
    for (const Literal assumption : question_.assumptions) {
        clauses.push_back({assumption});
    }
    const std::set<Literal> literals = true_atoms(clauses, problem.atoms(), model, job_.budget);
    nlsat_ext::PolyCache polys(problem.store(), job_.budget);
    nlsat_ext::Demands demands{sign_atoms_for(literals, problem.atoms(), model.numbers, polys),
                               links};
    demand_what_was_accepted(model, translation_, demands, polys);
    if (is_realised(demands, model.numbers)) {
        return true;
    }
    // Other literals take over once the present ones have had half of all pruning.
    if (!pruning_ ||
        (pruning_->search->literals() != literals && 2 * pruning_->spent >= pruning_ticks_)) {
        pruning_.emplace(Pruning{
            model, std::move(demands),
            std::make_unique<nlsat_ext::BranchAndPrune>(literals, links, problem, job_.budget),
            translation_.booleans().size()});
    }
    if (implicit_round_ && rounds_ >= *implicit_round_ + rounds_for_exact_terms) {
        throw nlsat_ext::GiveUp(reason_to_stop());
    }
    add_lemmas(model.numbers);
    return false;
}

nlsat_ext::Ticks ElementaryCheck::longest_turn() const {
    return pruning_ ? job_.settings.options.tuning.first_turn / 2 + job_.spent() / 8
                    : nlsat_ext::unlimited_ticks;
}

std::optional<nlsat_ext::Model> ElementaryCheck::take_turn(nlsat_ext::Ticks ticks) {
    auto& [model, demands, search, boolean_count, spent] = *pruning_;
    const nlsat_ext::Ticks before = job_.budget.spent();
    std::optional<nlsat_ext::Model> accepted;
    // The model lacks the terms that other refiners may have brought in since.
    const bool is_outdated = model.numbers.dimension() != translation_.numerics().size() ||
                             boolean_count != translation_.booleans().size();
    if (std::optional<nlsat_ext::Point> start =
            is_outdated ? std::nullopt : search->advance(ticks)) {
        for (nlsat_ext::NumVar var = 0; var < start->dimension(); ++var) {
            if (demands.is_pinned[var]) {
                start->set(var, model.numbers[var]);
            }
        }
        accepted = is_realised(demands, *start) ? std::optional(model) : std::nullopt;
    }
    spent += job_.budget.spent() - before;
    pruning_ticks_ += job_.budget.spent() - before;
    if (const std::optional<std::set<Literal>> clash = search->clash()) {
        translation_.exclude(*clash);
        ++job_.statistics.elementary_lemmas;
    }
    if (is_outdated || search->has_ended()) {
        pruning_.reset();
    }
    return accepted;
}

std::string ElementaryCheck::reason_to_stop() const {
    return implicit_round_ ? "incomplete: a solution exists, but no exact term for it was found; "
                             "clause_nlsat.approximate_models=true gives an approximate model"
                           : "incomplete: no lemmas about transcendental functions have settled "
                             "the goal";
}

bool ElementaryCheck::correct(model& values, Numerals& numerals) const {
    if (!exact_values_.empty()) {
        numerals.adopt_unknowns_of(*numerals_);
    }
    for (const auto& [constant, value] : exact_values_) {
        value != nullptr ? values.register_decl(constant, value) : values.unregister_decl(constant);
    }
    return !exact_values_.empty();
}

bool ElementaryCheck::is_realised(const nlsat_ext::Demands& demands,
                                  const nlsat_ext::Point& start) {
    const auto fresh_calculator = [&]() -> nlsat_ext::SymbolicCalculator& {
        return numerals_.emplace(translation_.manager(), job_.budget).calculator();
    };
    std::optional<std::vector<nlsat_ext::Quantity>> values;
    job_.budget.within(job_.settings.options.tuning.first_numerical_credit + job_.spent() / 4,
                       [&] { values = exact_solution(demands, start, fresh_calculator()); });
    if (!values && !implicit_round_ && may_approximate()) {
        newton_credit_->attempt(
            [&] { values = implicit_solution(demands, start, fresh_calculator()); });
        if (values && !job_.settings.options.approximates_models) {
            implicit_round_ = rounds_;
            return false;
        }
    }
    if (values) {
        keep(*values, demands);
    }
    return values.has_value();
}

void ElementaryCheck::keep(const std::vector<nlsat_ext::Quantity>& values,
                           const nlsat_ext::Demands& demands) {
    const arith_util arithmetic(translation_.manager());
    const std::vector<nlsat_ext::NumVar> demanded = variables_of(demands.atoms);
    std::unordered_map<func_decl*, bool> is_needed;
    exact_values_.clear();
    for (nlsat_ext::NumVar var = 0; var < values.size(); ++var) {
        app* term = to_app(translation_.numerics().get(var));
        if (is_unspecified_value(term)) {
            is_needed[term->get_decl()] |= std::ranges::binary_search(demanded, var);
        }
        if (is_uninterp_const(term) && arithmetic.is_real(term) && !translation_.is_hidden(term)) {
            exact_values_.emplace_back(term->get_decl(),
                                       numerals_->write(values[var], term->get_sort()));
        }
    }
    for (const auto& [function, needed] : is_needed) {
        if (!needed) {
            exact_values_.emplace_back(function, nullptr);
        }
    }
}

/// Only our own evaluator can compute with unknowns.
bool ElementaryCheck::may_approximate() const {
    return translation_.ports().empty() && translation_.parameters().empty();
}

void ElementaryCheck::add_lemmas(const nlsat_ext::Point& point) {
    const nlsat_ext::Problem& problem = translation_.problem();
    const nlsat_ext::Links& links = translation_.links();
    std::vector<bool> is_mentioned(problem.numeric_count(), true);
    for (const nlsat_ext::Link& link : links.list) {
        for (const nlsat_ext::NumVar var : link.outputs()) {
            is_mentioned[var] = !link.is_angle();
        }
    }
    for (const nlsat_ext::Link& link : links.list) {
        is_mentioned[link.argument] = true;
    }
    for (nlsat_ext::BoolVar var = 0; var < problem.atoms().size(); ++var) {
        job_.budget.spend(2);
        if (problem.atoms().is_atom(var)) {
            for (const nlsat_ext::NumVar each : problem.atoms()[var].poly.variables()) {
                is_mentioned[each] = true;
            }
        }
    }
    const nlsat_ext::LooseModel model{links, point, problem.domains(), is_mentioned};
    std::vector<nlsat_ext::Disjunction> lemmas = broken_basics(model, job_.budget);
    if (lemmas.empty()) {
        lemmas = broken_relations(model, job_.budget);
        // There is no end to the periods, so relations must not keep the bounds waiting.
        if (++rounds_ % 4 == 0 || lemmas.empty()) {
            const uint32_t degree = std::min(first_bound_degree + rounds_ / 4, last_bound_degree);
            std::ranges::move(broken_bounds(model, degree, job_.budget),
                              std::back_inserter(lemmas));
        }
    }
    if (lemmas.empty()) {
        throw nlsat_ext::GiveUp(reason_to_stop());
    }
    for (const nlsat_ext::Disjunction& lemma : lemmas) {
        translation_.add_law(lemma);
    }
    job_.statistics.elementary_lemmas += lemmas.size();
}

}  // namespace clause_nlsat
