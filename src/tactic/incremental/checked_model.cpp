#include "tactic/incremental/checked_model.h"

#include "tactic/decide/final_check.h"
#include "tactic/evaluate/interpretation.h"
#include "tactic/terms/bottom_up.h"

namespace clause_nlsat {

CheckedModel::CheckedModel(ast_manager& manager)
    : manager_(manager), arithmetic_(manager), model_(alloc(model, manager)), pinned_(manager) {}

void CheckedModel::require(expr* formula) {
    mention(formula);
    Node& node = nodes_.at(formula);
    undo_.restore_on_pop(node.requirements);
    ++node.requirements;
    doubt(formula);
}

void CheckedModel::mention(expr* formula) {
    if (nodes_.contains(formula)) {
        return;
    }
    undo_.truncate_on_pop(pinned_);
    undo_.truncate_on_pop(unsteady_);
    pinned_.push_back(formula);
    compute_bottom_up(formula, nodes_, children_of, [&](expr* term) { return make_node(term); });
}

void CheckedModel::pop(size_t count) {
    undo_.pop(count);
    std::erase_if(doubted_, [&](expr* term) { return !nodes_.contains(term); });
}

void CheckedModel::update(const model& changes) {
    for (unsigned i = 0; i < changes.get_num_constants(); ++i) {
        func_decl* constant = changes.get_constant(i);
        model_->register_decl(constant, changes.get_const_interp(constant));
        doubt(app_ref(manager_.mk_const(constant), manager_));
    }
    while (model_->get_num_functions() > 0) {
        model_->unregister_decl(model_->get_function(model_->get_num_functions() - 1));
    }
    model_->copy_func_interps(changes);
    model_->copy_usort_interps(changes);
}

bool CheckedModel::clear_if_it_has_elements() {
    if (model_->get_num_uninterpreted_sorts() == 0) {
        return false;
    }
    model_ref old = std::exchange(model_, alloc(model, manager_));
    for (unsigned i = 0; i < old->get_num_constants(); ++i) {
        doubt(app_ref(manager_.mk_const(old->get_constant(i)), manager_));
    }
    return true;
}

void CheckedModel::confirm(std::span<expr* const> assumptions, Preprocessing& preprocessing,
                           Numerals& numerals, const Job& job) {
    for (expr* term : unsteady_) {
        doubt(term);
    }
    std::vector<expr*> formulas(assumptions.begin(), assumptions.end());
    std::ranges::copy_if(doubted_, std::back_inserter(formulas),
                         [&](expr* term) { return nodes_.at(term).requirements > 0; });
    confirm_model(*model_.get(), formulas, preprocessing, numerals, job);
    for (; !doubted_.empty(); doubted_.pop_back()) {
        nodes_.at(doubted_.back()).is_doubted = false;
    }
}

/// Its children have their nodes.
CheckedModel::Node CheckedModel::make_node(expr* term) {
    Node node;
    for (expr* child : children_of(term)) {
        Node& below = nodes_.at(child);
        below.parents.push_back(term);
        node.is_doubted = node.is_doubted || below.is_doubted;
    }
    if (node.is_doubted) {
        doubted_.push_back(term);
    }
    if (!depends_on_constants_alone(term)) {
        unsteady_.push_back(term);
    }
    undo_.on_pop([this, term] {
        for (expr* child : children_of(term)) {
            nodes_.at(child).parents.pop_back();
        }
        nodes_.erase(term);
        if (is_uninterp_const(term)) {
            model_->unregister_decl(to_app(term)->get_decl());
        }
    });
    return node;
}

/// A list of what is known to be safe: any other operator may read a table of the model.
bool CheckedModel::depends_on_constants_alone(expr* term) const {
    if (!is_app(term) || (!manager_.is_bool(term) && !arithmetic_.is_int_real(term))) {
        return false;
    }
    app* application = to_app(term);
    if (is_uninterp_const(term) || application->get_family_id() == basic_family_id) {
        return true;
    }
    if (application->get_family_id() != arith_family_id) {
        return false;
    }
    rational second;
    const bool has_numeral = application->get_num_args() == 2 &&
                             arithmetic_.is_extended_numeral(application->get_arg(1), second);
    switch (application->get_decl_kind()) {
        case OP_NUM:
        case OP_IRRATIONAL_ALGEBRAIC_NUM:
        case OP_LE:
        case OP_GE:
        case OP_LT:
        case OP_GT:
        case OP_ADD:
        case OP_SUB:
        case OP_UMINUS:
        case OP_MUL:
        case OP_ABS:
        case OP_TO_REAL:
        case OP_TO_INT:
        case OP_IS_INT:
            return true;
        case OP_POWER:
            return has_numeral && second.is_int() && second.is_pos();
        default:
            return is_division(application, arithmetic_) && has_numeral && !second.is_zero();
    }
}

void CheckedModel::doubt(expr* term) {
    for (std::vector<expr*> pending{term}; !pending.empty();) {
        const auto entry = nodes_.find(pending.back());
        pending.pop_back();
        if (entry != nodes_.end() && !std::exchange(entry->second.is_doubted, true)) {
            doubted_.push_back(entry->first);
            const std::vector<expr*>& parents = entry->second.parents;
            pending.insert(pending.end(), parents.begin(), parents.end());
        }
    }
}

}  // namespace clause_nlsat
