#pragma once

#include <unordered_set>
#include <vector>

#include "ast/arith_decl_plugin.h"
#include "tactic/terms/undo_log.h"

namespace clause_nlsat {

/// Where the translated problem meets arrays, datatypes and bit-vectors.
///
/// A *port* is a scalar term or a formula that both sides see: a foreign term such as
/// `(select a i)`, or an operand of one, such as `i`.
class ForeignTerms {
public:
    ForeignTerms(ast_manager& manager, UndoLog& undo) : arithmetic_(manager), undo_(undo) {}

    struct Addition {
        std::vector<expr*> new_ports;
        /// A part that Z3's core does not decide for us, or null.
        expr* unsupported = nullptr;
    };

    /// The term is a scalar or a formula, and its meaning is foreign.
    Addition add(app* term);
    const std::vector<expr*>& ports() const { return ports_; }

private:
    arith_util arithmetic_;
    UndoLog& undo_;
    std::vector<expr*> ports_;
    std::unordered_set<expr*> visited_;
};

}  // namespace clause_nlsat
