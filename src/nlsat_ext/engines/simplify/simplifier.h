#pragma once

#include "nlsat_ext/intervals/confinement.h"
#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// Makes a problem with the same answer and fewer variables: splits factored equations, drops
/// variables that occur monotonically, and solves equations that are linear in a variable.
class Simplifier {
public:
    Simplifier(const Problem& problem, const Context& context);
    Simplifier(const Simplifier&) = delete;
    Simplifier& operator=(const Simplifier&) = delete;

    const Transformed& result() const { return transformed_; }

private:
    struct Entry {
        std::vector<Literal> literals;
        Origin origin;
        bool is_live = true;
    };

    /// The sign that a polynomial has in every model, and the clauses that say so.
    struct KnownSign {
        int sign;
        std::vector<size_t> premises;
    };

    void add(std::vector<Literal> literals, Origin origin);
    void replace(size_t position, std::vector<Literal> literals, std::span<const size_t> premises);
    std::vector<size_t> live_occurrences(NumVar var);
    bool mentions(Literal literal, NumVar var) const;
    std::optional<KnownSign> known_sign(const Polynomial& polynomial) const;

    void split_factored_equations(size_t position);
    bool drop_if_monotone(NumVar var);
    bool holds_far_out(Literal literal, NumVar var, int direction) const;
    bool solve_equation(size_t position);
    bool substitute(size_t position, NumVar var, const KnownSign& slope);

    Context context_;
    Transformed transformed_;
    Problem& result_ = transformed_.problem();
    std::vector<Confinement> confinements_;
    /// Starts with the problem's clauses, at their own positions.
    std::vector<Entry> entries_;
    /// By variable. They list dead entries too.
    std::vector<std::vector<size_t>> occurrences_;
};

}  // namespace nlsat_ext
