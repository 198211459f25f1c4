#pragma once

#include <functional>
#include <unordered_map>

#include "nlsat_ext/certify/term_graph.h"
#include "tactic/numerals/numerals.h"

namespace clause_nlsat {

/// Throws `nlsat_ext::GiveUp`, with the reason, unless a certificate knows the term's operator.
void require_certifiable(expr* term, const arith_util& arithmetic);

/// Quoted, as a script may always write it.
std::string symbol_text(const func_decl* symbol);

/// Reads Z3's terms as the parser left them, in the way that the checker reads their text. It uses
/// none of Z3's rewriting, which leaves no trace.
class ScriptTerms {
public:
    ScriptTerms(nlsat_ext::TermGraph& graph, ast_manager& manager, nlsat_ext::Budget& budget)
        : graph_(graph), arithmetic_(manager), numerals_(manager, budget), budget_(budget) {}

    /// Throws `nlsat_ext::GiveUp` for a formula that a certificate cannot speak of.
    nlsat_ext::Literal literal_for(expr* formula);

private:
    using Term = nlsat_ext::TermGraph::Term;
    using Fraction = nlsat_ext::Fraction;

    Term read(app* term);
    Term read_basic(app* term);
    Term read_arithmetic(app* term);
    nlsat_ext::Literal read_comparison(app* term, nlsat_ext::Relation relation);
    bool is_polynomial_operation(app* term) const;
    /// That operation on these operands.
    Fraction combined(app* term, const std::function<const Fraction&(unsigned)>& part);
    void note_written_form(app* term);
    const Fraction& written(app* term, unsigned position) const;
    Fraction read_power(app* term);
    /// The value, or its negative where `tested` is negative.
    Fraction signed_as(const Fraction& tested, const Fraction& value);

    const Term& operand(app* term, unsigned position) const {
        return read_.at(term->get_arg(position));
    }
    nlsat_ext::Literal formula(app* term, unsigned position) const {
        return std::get<nlsat_ext::Literal>(operand(term, position));
    }
    const Fraction& number(app* term, unsigned position) const {
        return std::get<Fraction>(operand(term, position));
    }

    nlsat_ext::TermGraph& graph_;
    arith_util arithmetic_;
    Numerals numerals_;
    nlsat_ext::Budget& budget_;
    std::unordered_map<expr*, Term> read_;
    /// The same with abbreviations, for the terms that have one.
    std::unordered_map<expr*, Fraction> written_;
};

}  // namespace clause_nlsat
