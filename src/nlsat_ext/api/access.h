#pragma once

#include <optional>

#include "clause_nlsat/solver.h"
#include "nlsat_ext/procedure/answer.h"

namespace clause_nlsat {

/// Tells solvers apart, and stays unique after its solver has gone. Null for a constant.
using Owner = std::shared_ptr<const char>;

/// Throws `std::invalid_argument` if they are two solvers.
Owner common_owner(const Owner& a, const Owner& b);

struct Term::Data {
    Owner owner;
    nlsat_ext::Polynomial numerator;
    /// Positive.
    nlsat_ext::Integer denominator = 1;
};

struct Constraint::Data {
    Owner owner;
    /// Unless it is a Boolean.
    nlsat_ext::Comparison comparison;
    /// Its variable counts the calls of `Solver::boolean`.
    std::optional<nlsat_ext::Literal> boolean;
};

struct Number::Data {
    nlsat_ext::Algebraic value;
};

struct Result::Data {
    Owner owner;
    nlsat_ext::Status status;
    nlsat_ext::Point numbers;
    /// By the variable of `Constraint::Data::boolean`.
    std::vector<bool> booleans;
    std::vector<size_t> core;
    std::vector<size_t> needed_assumptions;
    std::string reason;
    bool has_model;
    std::optional<nlsat_ext::Algebraic> bound;
};

/// The way into the public classes, whose headers show nothing of the engine. Every call that
/// computes passes here, on whichever thread the user chose.
struct Access {
    template <typename Handle>
    static const auto& data(const Handle& handle) {
        nlsat_ext::release_numbers_at_thread_exit();
        return *handle.data_;
    }

    template <typename Handle, typename... Parts>
    static Handle make(Parts&&... parts) {
        nlsat_ext::release_numbers_at_thread_exit();
        using Data = typename Handle::Data;
        return Handle(std::make_shared<const Data>(Data{std::forward<Parts>(parts)...}));
    }
};

}  // namespace clause_nlsat
