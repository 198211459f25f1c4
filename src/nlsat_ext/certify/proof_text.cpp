#include "nlsat_ext/certify/proof_text.h"

#include "nlsat_ext/certify/term_writer.h"

namespace nlsat_ext {
namespace {

/// Each overload gives the name of a reason's rule, and then what follows the clause.
class RuleWriter {
public:
    RuleWriter(TermWriter& terms, const std::vector<uint32_t>& step_numbers, Budget& budget)
        : terms_(terms), step_numbers_(step_numbers), budget_(budget) {}

    Texts operator()(const Proof::Given&) { return {"given"}; }
    Texts operator()(const Witness& witness) { return std::visit(*this, witness); }
    Texts operator()(const BySplit&) { return {"split"}; }
    Texts operator()(const ByBox& box) { return {"box", terms_.power(box.poly)}; }

    Texts operator()(const Proof::Congruence& pair) {
        return {"congruence", terms_.term(pair.first), terms_.term(pair.second)};
    }

    Texts operator()(const Proof::Resolution& resolution) {
        Texts items{"resolve"};
        for (const StepId premise : resolution.premises) {
            items.push_back(std::to_string(step_numbers_[premise]));
        }
        return items;
    }

    Texts operator()(const ByIdentity& identity) {
        Texts items{"identity"};
        for (const auto& [coefficient, powers] : identity.summands) {
            Texts factors{coefficient.to_string()};
            for (const auto& [base, exponent] : powers) {
                if (exponent > 0) {
                    factors.push_back(terms_.power(base, exponent));
                }
            }
            items.push_back(list_of(factors));
        }
        return items;
    }

    Texts operator()(const ByCell& cell) {
        Texts polys;
        for (const Poly& poly : cell.polys) {
            polys.push_back(terms_.power(poly));
        }
        Texts items{"cell", terms_.variable(cell.var), list_of(polys)};
        for (const auto& [var, value, walls] : cell.levels) {
            Texts level{terms_.variable(var), number_text(value, budget_)};
            for (const auto& [poly, relation] : walls) {
                level.push_back(call(symbol_of(relation), {terms_.power(poly)}));
            }
            items.push_back(list_of(level));
        }
        return items;
    }

private:
    TermWriter& terms_;
    const std::vector<uint32_t>& step_numbers_;
    Budget& budget_;
};

}  // namespace

std::string proof_text(Proof& proof, StepId last, const TermGraph& terms, Budget& budget) {
    std::string lines;
    TermWriter term_writer(terms, lines, budget);
    std::vector<uint32_t> numbers(last + 1);
    RuleWriter rule_writer(term_writer, numbers, budget);
    uint32_t count = 0;
    for (const StepId id : proof.trim(last)) {
        const Proof::Step& step = proof[id];
        // A lone premise has no literal that the clause lacks, so it can stand in.
        const auto* resolution = std::get_if<Proof::Resolution>(&step.reason);
        if (resolution != nullptr && resolution->premises.size() == 1) {
            numbers[id] = numbers[resolution->premises.front()];
            continue;
        }
        budget.spend(16 + 8 * step.clause.size());
        Texts clause;
        for (const Literal literal : step.clause) {
            clause.push_back(term_writer.in_clause(literal));
        }
        Texts items = std::visit(rule_writer, step.reason);
        numbers[id] = ++count;
        items.insert(items.begin() + 1, {std::to_string(count), list_of(clause)});
        lines.append(list_of(items)) += '\n';
    }
    return lines;
}

}  // namespace nlsat_ext
