#pragma once

#include <cassert>
#include <span>
#include <unordered_map>
#include <vector>

#include "ast/ast.h"

namespace clause_nlsat {

inline std::span<expr* const> arguments_of(expr* term) {
    assert(is_app(term));
    return {to_app(term)->get_args(), to_app(term)->get_num_args()};
}

/// The arguments of an application, or the body of a quantifier.
inline std::vector<expr*> children_of(expr* term) {
    if (is_app(term)) {
        return {to_app(term)->begin(), to_app(term)->end()};
    }
    return is_quantifier(term) ? std::vector{to_quantifier(term)->get_expr()}
                               : std::vector<expr*>();
}

inline std::span<expr* const> as_span(const expr_ref_vector& terms) {
    return {terms.data(), terms.size()};
}

/// Stores `compute(term)` for the root and all below it that `results` lacks, each after its
/// `operands(term)`. There is no recursion on the depth of the term.
template <typename Result, typename Operands, typename Compute>
const Result& compute_bottom_up(expr* root, std::unordered_map<expr*, Result>& results,
                                Operands operands, Compute compute) {
    std::vector<expr*> pending{root};
    while (!pending.empty()) {
        expr* term = pending.back();
        if (results.contains(term)) {
            pending.pop_back();
            continue;
        }
        const auto parts = operands(term);
        for (auto part = parts.rbegin(); part != parts.rend(); ++part) {
            if (!results.contains(*part)) {
                pending.push_back(*part);
            }
        }
        if (pending.back() == term) {
            results.emplace(term, compute(term));
        }
    }
    return results.at(root);
}

}  // namespace clause_nlsat
