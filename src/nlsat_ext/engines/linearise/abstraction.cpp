#include "nlsat_ext/engines/linearise/abstraction.h"

#include "nlsat_ext/poly/monomial_factors.h"

namespace nlsat_ext {

Abstraction::Abstraction(const Problem& original, const Context& context,
                         std::vector<bool> comes_first)
    : original_(original),
      context_(context),
      comes_first_(std::move(comes_first)),
      transformed_(original),
      images_(original.atoms().size()) {
    for (NumVar var = 0; var < original.numeric_count(); ++var) {
        transformed_.keep(var);
    }
    for (size_t position = 0; position < original.clauses().size(); ++position) {
        std::vector<Literal> clause;
        for (const Literal literal : original.clauses()[position]) {
            std::optional<Literal>& image = images_[literal.var()];
            image = image ? image : abstract(literal.var());
            clause.push_back(literal.with_image(*image));
        }
        linear().add_clause(std::move(clause), original.origin(position));
    }
}

void Abstraction::collect_products(std::span<const Literal> clause,
                                   std::vector<size_t>& positions) const {
    std::vector<NumVar> pending;
    for (const Literal literal : clause) {
        const Atom& atom = linear().atoms()[images_[literal.var()]->var()];
        if (atom.poly) {
            pending.insert(pending.end(), atom.poly.variables().begin(),
                           atom.poly.variables().end());
        }
    }
    while (!pending.empty()) {
        const NumVar var = pending.back();
        pending.pop_back();
        if (var >= original_.numeric_count()) {
            const Product& product =
                products_[positions.emplace_back(var - original_.numeric_count())];
            pending.push_back(product.left);
            if (product.right != product.left) {
                pending.push_back(product.right);
            }
        }
    }
}

void Abstraction::add_lemma(std::vector<Literal> clause, std::initializer_list<Product> used) {
    ++context_.statistics.linear_lemmas;
    context_.budget.spend(100);
    Origin origin;
    if (context_.trace.listener() != nullptr) {
        // The definitions are not linear, and must stay out of the problem.
        AtomTable atoms;
        const auto copied = [&](Literal literal) {
            return literal.with_image(Literal(atoms.intern(linear().atoms()[literal.var()])));
        };
        Clauses definitions;
        for (const auto& [var, left, right] : used) {
            Polynomial error = Polynomial::variable(var) -
                               Polynomial::variable(left) * Polynomial::variable(right);
            error.make_primitive();
            definitions.push_back(
                {atoms.sign_literal(linear().store().intern(std::move(error)), Relation::equal)});
        }
        std::vector<Literal> lemma;
        for (const Literal literal : clause) {
            if (literal == linear().constant(true)) {
                return;
            }
            if (literal != linear().constant(false)) {
                lemma.push_back(copied(literal));
            }
        }
        origin = context_.trace.record(Rule::product_sign,
                                       {atoms, linear().domains(), lemma, definitions});
    }
    linear().add_clause(std::move(clause), std::move(origin));
}

/// A root atom becomes a plain Boolean.
Literal Abstraction::abstract(BoolVar var) {
    const Atom& atom = original_.atoms()[var];
    if (!atom.poly || atom.is_root()) {
        const Literal image = linear().add_boolean();
        transformed_.identify(var, image);
        return image;
    }
    TermSum sum;
    for (size_t term = 0; term < atom.poly->size(); ++term) {
        const Monomial monomial = atom.poly->monomial(term);
        const Power power{
            monomial.empty() ? no_var : variable_for({monomial.begin(), monomial.end()}), 1};
        sum.add(atom.poly->coefficient(term), {&power, monomial.empty() ? 0U : 1U});
    }
    return linear().constraint(std::move(sum).total(context_.budget), atom.relation);
}

NumVar Abstraction::variable_for(std::vector<Power> monomial) {
    context_.budget.spend(16 + 4 * monomial.size());
    if (monomial.size() == 1 && monomial[0].exponent == 1) {
        return monomial[0].var;
    }
    if (const auto known = variables_.find(monomial); known != variables_.end()) {
        return known->second;
    }
    auto [left, right] = factors_of(monomial, [&](NumVar var) { return comes_first_[var]; });
    const NumVar first = variable_for(std::move(left));
    const NumVar second = variable_for(std::move(right));
    const bool is_integer = linear().is_integer(first) && linear().is_integer(second);
    products_.push_back(
        {linear().add_numeric(is_integer ? Domain::integer : Domain::real), first, second});
    return variables_[std::move(monomial)] = products_.back().var;
}

}  // namespace nlsat_ext
