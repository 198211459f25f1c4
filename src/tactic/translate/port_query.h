#pragma once

#include <map>
#include <optional>

#include "tactic/smt_core/smt_core.h"
#include "tactic/translate/goal_translation.h"

namespace clause_nlsat {

/// Asks Z3's core whether arrays, datatypes and words exist that give the ports the values which
/// they have in one model of the engine.
///
/// The core sees no arithmetic: a port that is not foreign is a fresh constant there. Its theories
/// only compare reals and elements for equality, so a rational can stand in for an irrational.
class PortQuery {
public:
    struct Lemma {
        /// It holds in the foreign theories, and the model breaks it.
        expr_ref formula;
        /// The ports that it would have differ from others.
        std::vector<expr*> equal_ports;
    };

    /// Whether there is anything to ask. With an unsupported term, no model counts anyway.
    static bool applies_to(const Translation& translation) {
        return !translation.ports().empty() && translation.unsupported() == nullptr;
    }

    PortQuery(Translation& translation, const nlsat_ext::Model& model, nlsat_ext::Budget& budget);

    /// Nothing if the values are possible. Each further call leaves one more port out, and so finds
    /// another lemma.
    std::optional<Lemma> next_lemma();

    /// After the first call has found no lemma: the values of the foreign symbols.
    struct Solution {
        model_ref values;
        /// What the core has in the place of each irrational number and each element.
        std::vector<std::pair<expr_ref, nlsat_ext::Algebraic>> stand_ins;
    };
    Solution solution();

private:
    struct Port {
        expr* term;
        nlsat_ext::Algebraic value;
        /// What the core has for it. For the number of a word, that is the word.
        expr* inner;
        /// That it has the value, for the core.
        expr* has_value = nullptr;
    };
    /// A true literal about ports, in the terms of the core and in those of the translation.
    struct Fact {
        expr* inner;
        expr* outer;
        expr* equal_port = nullptr;
    };

    expr* purified(expr* root);
    expr* literal_of_value(const Port& port);
    expr* stand_in(sort* type, const nlsat_ext::Algebraic& value);
    std::vector<Fact> relations(std::span<const Port> ports);
    std::optional<Lemma> lemma_against(std::span<const Fact> facts);
    bool is_refuted(std::span<expr* const> assumptions);
    expr* kept(expr* term);

    ast_manager& manager_;
    arith_util arithmetic_;
    bv_util words_;
    nlsat_ext::Budget& budget_;
    expr_ref_vector pinned_;
    SmtCore core_;
    std::unordered_map<expr*, expr*> purified_;
    std::vector<Port> ports_;
    /// Greater than every rational value of a port, and than each stand-in so far.
    rational spare_number_;
    /// By the id of a sort.
    std::map<unsigned, std::map<nlsat_ext::Algebraic, expr*>> stand_ins_;
};

}  // namespace clause_nlsat
