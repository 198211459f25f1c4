#include "nlsat_ext/trace/audit.h"

#include <algorithm>

#include "nlsat_ext/trace/smtlib.h"

namespace nlsat_ext {

void Audit::record_problem(const Problem& problem, std::span<const std::string> names) {
    std::string record = "; problem\n";
    for (NumVar var = 0; var < names.size(); ++var) {
        std::string name = names[var];
        std::replace_if(
            name.begin(), name.end(), [](unsigned char letter) { return letter < ' '; }, ' ');
        record += "; x" + std::to_string(var) + ": " + name + '\n';
    }
    const auto domain = [&](NumVar var) { return problem.domain(var); };
    write_(record + smtlib_script(problem.clauses(), problem.atoms(), domain, budget_) +
           "(reset)\n");
}

void Audit::record_lemma(std::span<const Literal> clause, const AtomTable& atoms,
                         std::span<const Domain> domains) {
    std::vector<std::vector<Literal>> negation;
    for (const Literal literal : clause) {
        negation.push_back({~literal});
    }
    record_contradiction(negation, atoms, domains);
}

void Audit::record_contradiction(std::span<const std::vector<Literal>> clauses,
                                 const AtomTable& atoms, std::span<const Domain> domains) {
    const auto domain = [&](NumVar var) { return domains.empty() ? Domain::real : domains[var]; };
    write_("; lemma\n" + smtlib_script(clauses, atoms, domain, budget_) + "(reset)\n");
}

void Audit::record_refutation(const Problem& problem) {
    record_implication(problem.clauses(), {}, problem);
}

void Audit::record_implication(std::vector<std::vector<Literal>> premises,
                               std::span<const Literal> conclusion, const Problem& problem) {
    for (const Literal literal : conclusion) {
        if (literal == problem.constant(true)) {
            return;
        }
        if (literal != problem.constant(false)) {
            premises.push_back({~literal});
        }
    }
    record_contradiction(premises, problem.atoms(), problem.domains());
}

}  // namespace nlsat_ext
