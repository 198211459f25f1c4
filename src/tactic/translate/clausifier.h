#pragma once

#include <array>
#include <deque>
#include <functional>
#include <unordered_map>
#include <vector>

#include "nlsat_ext/problem/problem.h"
#include "nlsat_ext/support/tuning.h"
#include "tactic/terms/sharing.h"

namespace clause_nlsat {

/// A formula that a plain Boolean variable stands for.
struct NamedFormula {
    expr* formula;
    nlsat_ext::BoolVar var;
};

/// Turns formulas into clauses, by Plaisted and Greenbaum's method and without recursion.
///
/// The clauses that define an auxiliary Boolean have no origin. So a subformula that two assertions
/// share never brings the one into a core that needs only the other.
class Clausifier {
public:
    /// The literal for an atom, or for its negation.
    using AtomTranslator = std::function<nlsat_ext::Literal(expr* atom, bool sign)>;

    Clausifier(nlsat_ext::Problem& problem, ast_manager& manager, const Sharing& sharing,
               AtomTranslator translate_atom, UndoLog& undo, const nlsat_ext::Tuning& tuning,
               nlsat_ext::Budget& budget);

    /// Formulas must outlive the scope.
    void require(expr* formula, const nlsat_ext::Origin& origin = {});
    /// A literal that is true exactly if the formula is.
    nlsat_ext::Literal equivalent_literal(expr* formula);

    /// The auxiliary Booleans. Where each has the truth value of its formula, their clauses hold.
    const std::vector<NamedFormula>& named_formulas() const { return named_formulas_; }

private:
    struct Signed {
        expr* formula;
        bool sign;
    };

    /// A clause whose last member is a formula, to be expanded in place.
    struct Task {
        std::vector<nlsat_ext::Literal> literals;
        Signed rest;
        nlsat_ext::Origin origin;
    };

    struct Auxiliary {
        nlsat_ext::Literal literal;
        /// By sign: whether its defining clauses are made or pending.
        std::array<bool, 2> defined{};
    };

    void finish_tasks();
    void expand(const Task& task);
    void add_disjunction(std::vector<nlsat_ext::Literal> literals, std::vector<Signed> members,
                         const nlsat_ext::Origin& origin);
    /// A literal that implies the signed formula.
    nlsat_ext::Literal sufficient_literal(Signed member);
    bool is_conjunction(Signed member) const;
    bool is_disjunction(Signed member) const {
        return is_conjunction({member.formula, !member.sign});
    }

    nlsat_ext::Problem& problem_;
    ast_manager& manager_;
    const Sharing& sharing_;
    AtomTranslator translate_atom_;
    UndoLog& undo_;
    const nlsat_ext::Tuning& tuning_;
    nlsat_ext::Budget& budget_;
    std::deque<Task> tasks_;
    std::unordered_map<expr*, Auxiliary> auxiliaries_;
    std::vector<NamedFormula> named_formulas_;
};

}  // namespace clause_nlsat
