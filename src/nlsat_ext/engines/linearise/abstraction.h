#pragma once

#include <map>

#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// A linear problem with a variable for each product. It has the numeric variables of the original,
/// under their own numbers, and every model of that is one of this.
class Abstraction {
public:
    /// `var` stands for `left * right`. A factor may be a product too.
    struct Product {
        NumVar var;
        NumVar left;
        NumVar right;
    };

    /// Variables marked in `comes_first` are split off a monomial before the others.
    Abstraction(const Problem& original, const Context& context, std::vector<bool> comes_first);

    Problem& linear() { return transformed_.problem(); }
    const Problem& linear() const { return transformed_.problem(); }
    const std::vector<Product>& products() const { return products_; }
    /// Positions in `products()`, for all that the clause of the original rests on.
    void collect_products(std::span<const Literal> clause, std::vector<size_t>& positions) const;
    /// The values that a model of the linear problem gives to the original's variables.
    Model original_values(const Model& model) const {
        return transformed_.restore(model, context_.budget);
    }

    /// Adds a clause that holds where these products have their true values.
    void add_lemma(std::vector<Literal> clause, std::initializer_list<Product> used);

private:
    Literal abstract(BoolVar var);
    NumVar variable_for(std::vector<Power> monomial);

    const Problem& original_;
    Context context_;
    std::vector<bool> comes_first_;
    Transformed transformed_;
    /// By the original's Boolean variables.
    std::vector<std::optional<Literal>> images_;
    std::map<std::vector<Power>, NumVar> variables_;
    /// In the order of their variables.
    std::vector<Product> products_;
};

}  // namespace nlsat_ext
