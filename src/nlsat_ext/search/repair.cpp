#include "nlsat_ext/search/repair.h"

#include <algorithm>

namespace nlsat_ext {

Repair::Repair(LastModel& model, const Question& question, Order order, Propagator& propagator,
               Brancher& brancher)
    : model_(model),
      question_(question),
      image_(propagator.image()),
      trail_(propagator.trail()),
      brancher_(brancher) {
    // A static order has no place for latecomers.
    for (NumVar var = 0; order == Order::ranked && var < image_.problem().numeric_count(); ++var) {
        activate(AnyVar::numeric(var));
    }
}

std::optional<Answer> Repair::finish_or_widen() {
    read_trail();
    bool is_model = true;
    bool is_wider = false;
    const auto mend = [&](std::span<const Literal> broken_clause) {
        is_model = false;
        is_wider = activate(broken_clause) || is_wider;
    };
    for (const uint32_t position : model_.broken_clauses()) {
        mend(image_.problem().clauses()[position]);
    }
    for (const Literal& assumption : question_.assumptions) {
        if (!model_.satisfies(assumption)) {
            mend({&assumption, 1});
        }
    }
    ensure(is_model || is_wider, "the search has left a clause false");
    if (!is_model) {
        return std::nullopt;
    }
    model_.keep();
    return model_.answer_to(question_);
}

void Repair::read_trail() {
    const size_t known = first_unread_ == 0 ? read_facts_ : 0;
    for (const Literal literal : trail_.literals_from(first_unread_).subspan(known)) {
        const std::optional<BoolVar> source = image_.source_of(literal.var());
        if (source && !image_.atoms().is_atom(literal.var())) {
            model_.set(Literal(*source, literal.is_negated()));
        }
    }
    for (Level level = std::max<Level>(first_unread_, 1); level <= trail_.level(); ++level) {
        if (const AnyVar decided = trail_.decision_at(level); decided.is_numeric()) {
            model_.set(decided.number(), trail_.sample().point()[decided.number()]);
        }
    }
    first_unread_ = trail_.level();
    read_facts_ =
        trail_.literal_count() - (trail_.level() == 0 ? 0 : trail_.literals_from(1).size());
}

bool Repair::activate(std::span<const Literal> broken_clause) {
    // If the search has made one literal true, the others can stay false.
    const auto chosen = std::ranges::find_if(
        broken_clause, [&](Literal literal) { return trail_.is_true(image_.of(literal)); });
    bool is_wider = false;
    for (const Literal literal :
         chosen == broken_clause.end() ? broken_clause : std::span(chosen, 1)) {
        if (!trail_.is_false(image_.of(literal))) {
            for_each_variable(literal, image_.problem().atoms(),
                              [&](AnyVar source) { is_wider = activate(source) || is_wider; });
        }
    }
    return is_wider;
}

/// The variable starts from its value in the model, and keeps that if it can.
bool Repair::activate(AnyVar source) {
    const AnyVar variable =
        source.is_numeric() ? source : AnyVar::boolean(image_.of(Literal(source.number())).var());
    if (trail_.is_assigned(variable) || !brancher_.activate(variable)) {
        return false;
    }
    if (variable.is_numeric()) {
        trail_.sample().remember(source.number(), model_.values().numbers[source.number()]);
    } else {
        trail_.set_phase(variable.number(), model_.values().booleans[source.number()]);
    }
    return true;
}

}  // namespace nlsat_ext
