#include "nlsat_ext/trace/audit.h"

#include <algorithm>

#include "nlsat_ext/trace/smtlib.h"

namespace nlsat_ext {

void Audit::on_problem(const Problem& problem, std::span<const std::string> names, Budget& budget) {
    std::string record = "; problem\n";
    for (NumVar var = 0; var < names.size(); ++var) {
        std::string name = names[var];
        std::replace_if(
            name.begin(), name.end(), [](unsigned char letter) { return letter < ' '; }, ' ');
        record += "; x" + std::to_string(var) + ": " + name + '\n';
    }
    const auto domain = [&](NumVar var) { return problem.domain(var); };
    write_(record + smtlib_script(problem.clauses(), problem.atoms(), domain, budget) +
           "(reset)\n");
}

uint64_t Audit::on_step(Rule rule, const Claim& claim, std::span<const Origin>, Budget& budget) {
    if (rule == Rule::given || rule == Rule::resolution) {
        return 0;
    }
    Clauses denial(claim.hypotheses.begin(), claim.hypotheses.end());
    for (const Literal literal : claim.clause) {
        denial.push_back({~literal});
    }
    const auto domain = [&](NumVar var) {
        return claim.domains.empty() ? Domain::real : claim.domains[var];
    };
    write_("; lemma\n" + smtlib_script(denial, claim.atoms, domain, budget) + "(reset)\n");
    return 0;
}

}  // namespace nlsat_ext
