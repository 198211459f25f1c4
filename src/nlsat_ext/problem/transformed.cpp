#include "nlsat_ext/problem/transformed.h"

#include <algorithm>

#include "nlsat_ext/algebraic/simple_value.h"
#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {

Transformed::Transformed(const Problem& source, Problem same_variables)
    : source_(source), problem_(std::move(same_variables)) {
    for (NumVar var = 0; var < source.numeric_count(); ++var) {
        numerics_.emplace_back(var, var);
    }
    for (BoolVar var = 0; var < source.atoms().size(); ++var) {
        if (!source.atoms().is_atom(var)) {
            identify(var, Literal(var));
        }
    }
}

Transformed Transformed::with_variables_of(const Problem& source) {
    return {source, source.without_clauses()};
}

Transformed Transformed::copy_of(const Problem& source) {
    return {source, source.copy()};
}

Transformed Transformed::part_of(const Problem& source, std::span<const size_t> clauses,
                                 Budget& budget) {
    Transformed part(source);
    part.copy_clauses(clauses, budget);
    return part;
}

Transformed Transformed::detached(const Problem& source, Budget& budget) {
    Problem copy;
    for (const Domain domain : source.domains()) {
        copy.add_numeric(domain);
    }
    for (BoolVar var = copy.atoms().size(); var < source.atoms().size(); ++var) {
        const Atom& atom = source.atoms()[var];
        budget.spend(32 + (atom.poly ? 2 * atom.poly->copy_ticks() : 0));
        const Literal image =
            atom.poly ? copy.adopt(*atom.poly, atom, atom.root_var) : copy.add_boolean();
        ensure(image == Literal(var), "a copy has renumbered a variable");
    }
    for (const auto& [var, form] : source.written_forms()) {
        copy.add_written_form(Literal(var), form);
    }
    for (size_t clause = 0; clause < source.clauses().size(); ++clause) {
        budget.spend(8 * source.clauses()[clause].size());
        copy.add_clause(source.clauses()[clause],
                        source.origin(clause) ? Origin::labelled(clause) : Origin());
    }
    Transformed result(source, std::move(copy));
    result.is_detached_ = true;
    return result;
}

NumVar Transformed::keep(NumVar source_var) {
    return numerics_.emplace_back(source_var, problem_.add_numeric(source_.domain(source_var)))
        .second;
}

void Transformed::restore(Model model, Model& values, Budget& budget) const {
    for (auto step = eliminations_.rbegin(); step != eliminations_.rend(); ++step) {
        IntervalSet allowed = IntervalSet::all();
        for (const std::vector<Literal>& clause : step->clauses) {
            allowed = allowed.intersect(
                satisfying_values(step->var, model, clause, problem_.atoms(), budget));
        }
        ensure(!allowed.is_empty(), "an eliminated variable has no value");
        model.numbers.set(step->var, simple_value(allowed, problem_.is_integer(step->var)));
    }
    for (const auto& [source_var, var] : numerics_) {
        values.numbers.set(source_var, model.numbers[var]);
    }
    for (const auto& [source_var, value] : fixed_) {
        values.numbers.set(source_var, value);
    }
    for (const auto& [source_var, image] : booleans_) {
        values.booleans[source_var] = model.booleans[image.var()] != image.is_negated();
    }
}

Model Transformed::restore(Model model, Budget& budget) const {
    Model values = Model::all_zero(source_);
    restore(std::move(model), values, budget);
    return values;
}

Origin Transformed::restore(const Origin& refutation) const {
    if (!is_detached_) {
        return refutation;
    }
    std::vector<Origin> used;
    for (const Label clause : refutation.labels()) {
        used.push_back(source_.origin(clause));
    }
    return Origin::of(std::move(used));
}

/// Variables keep their order, so renaming leaves the terms of a polynomial sorted.
void Transformed::copy_clauses(std::span<const size_t> clauses, Budget& budget) {
    const AtomTable& atoms = source_.atoms();
    std::vector<BoolVar> used;
    for (const size_t clause : clauses) {
        for (const Literal literal : source_.clauses()[clause]) {
            used.push_back(literal.var());
        }
    }
    sort_without_repeats(used);
    std::vector<NumVar> kept;
    for (const BoolVar var : used) {
        if (atoms.is_atom(var)) {
            const std::vector<NumVar>& variables = atoms[var].poly.variables();
            kept.insert(kept.end(), variables.begin(), variables.end());
        }
    }
    sort_without_repeats(kept);
    for (const NumVar var : kept) {
        keep(var);
    }

    const auto renamed = [&](NumVar var) -> NumVar { return position_of(var, kept); };
    std::vector<Literal> images;
    for (const BoolVar var : used) {
        if (!atoms.is_atom(var)) {
            identify(var, images.emplace_back(problem_.add_boolean()));
            continue;
        }
        const Atom& atom = atoms[var];
        budget.spend(32 + 2 * atom.poly->copy_ticks());
        Polynomial polynomial = *atom.poly;
        polynomial.rename(renamed);
        images.push_back(problem_.adopt(std::move(polynomial), atom, renamed(atom.root_var)));
        if (const auto form = source_.written_forms().find(var);
            form != source_.written_forms().end()) {
            copy_written_form(form->second, images.back(), kept);
        }
    }

    for (const size_t clause : clauses) {
        std::vector<Literal> literals = source_.clauses()[clause];
        budget.spend(8 * literals.size());
        for (Literal& literal : literals) {
            literal = literal.with_image(images[position_of(literal.var(), used)]);
        }
        problem_.add_clause(std::move(literals), source_.origin(clause));
    }
}

/// A form is dropped if it has a variable that cancels out, and so belongs to no clause here.
void Transformed::copy_written_form(WrittenForm form, Literal literal,
                                    const std::vector<NumVar>& kept) {
    bool is_local = true;
    const auto renamed = [&](NumVar var) -> NumVar {
        if (var >= WrittenForm::first_subterm) {
            return var;
        }
        is_local = is_local && std::binary_search(kept.begin(), kept.end(), var);
        return position_of(var, kept);
    };
    form.comparison.polynomial.rename(renamed);
    for (Polynomial& subterm : form.subterms) {
        subterm.rename(renamed);
    }
    if (is_local) {
        problem_.add_written_form(literal, std::move(form));
    }
}

}  // namespace nlsat_ext
