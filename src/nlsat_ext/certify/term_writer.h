#pragma once

#include <unordered_map>

#include "nlsat_ext/certify/term_graph.h"
#include "nlsat_ext/support/sexpr_text.h"

namespace nlsat_ext {

/// Gives the texts by which a certificate mentions terms. Before the first mention of one, it adds
/// the line that numbers it.
class TermWriter {
public:
    TermWriter(const TermGraph& terms, std::string& lines, Budget& budget);

    std::string in_clause(Literal literal);
    std::string variable(NumVar var);
    std::string power(const Poly& base, uint32_t exponent = 1);
    std::string term(const TermGraph::Term& operand);

private:
    struct Item {
        bool is_numeric;
        uint32_t var;
    };

    uint32_t& known_number(Item item) {
        return (item.is_numeric ? numerics_ : booleans_)[item.var];
    }
    const TermGraph::Definition* definition_of(Item item) const;
    uint32_t number_of(Item root);
    void push_unwritten_parts(Item item, std::vector<Item>& pending);
    uint32_t write(Item item);
    std::string expanded(const Polynomial& polynomial);
    uint32_t add_line(const char* keyword, Texts rest);

    const TermGraph& terms_;
    const AtomTable& atoms_;
    std::string& lines_;
    Budget& budget_;
    uint32_t count_ = 0;
    /// 0 for a term that has no line yet.
    std::vector<uint32_t> numerics_;
    std::vector<uint32_t> booleans_;
    std::unordered_map<Poly, uint32_t, MemberHash> polys_;
};

}  // namespace nlsat_ext
