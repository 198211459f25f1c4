#include "nlsat_ext/certify/search_log.h"

#include "nlsat_ext/certify/bound_steps.h"

namespace nlsat_ext {
namespace {

/// Takes the words of a part back to the language that it is a part of.
class Renaming {
public:
    Renaming(const Transformed& part, const AtomTable& atoms, Problem& language, Budget& budget)
        : part_(part),
          atoms_(atoms),
          language_(language),
          budget_(budget),
          literals_(atoms.size()) {
        for (const auto& [source, image] : part.booleans()) {
            literals_[image.var()] = Literal(source);
        }
    }

    void operator()(NumVar& var) const { var = part_.numerics()[var].first; }

    void operator()(Literal& literal) {
        std::optional<Literal>& known = literals_[literal.var()];
        if (!known) {
            Atom atom = atoms_[literal.var()];
            (*this)(atom.poly);
            if (atom.is_root()) {
                (*this)(atom.root_var);
            }
            known = language_.adopt(*atom.poly, atom, atom.root_var);
        }
        literal = literal.with_image(*known);
    }

    void operator()(Poly& poly) {
        Poly& known = polys_[poly];
        if (!known) {
            budget_.spend(2 * poly->copy_ticks());
            Polynomial copy = *poly;
            copy.rename([&](NumVar var) { return part_.numerics()[var].first; });
            known = language_.store().intern(std::move(copy));
        }
        poly = known;
    }

    void operator()(Constraint& constraint) { (*this)(constraint.poly); }
    void operator()(BySplit&) const {}
    void operator()(ByBox& box) { (*this)(box.poly); }

    void operator()(ByIdentity& identity) {
        for (ByIdentity::Summand& summand : identity.summands) {
            for (auto& [base, exponent] : summand.powers) {
                (*this)(base);
            }
        }
    }

    void operator()(ByCell& cell) {
        (*this)(cell.var);
        std::ranges::for_each(cell.polys, std::ref(*this));
        for (ByCell::Level& level : cell.levels) {
            (*this)(level.var);
            std::ranges::for_each(level.walls, std::ref(*this));
        }
    }

private:
    const Transformed& part_;
    const AtomTable& atoms_;
    Problem& language_;
    Budget& budget_;
    std::vector<std::optional<Literal>> literals_;
    std::unordered_map<Poly, Poly, MemberHash> polys_;
};

StepId prove_by(Derivation derivation, std::vector<Literal> clause, Renaming& rename,
                Proof& proof) {
    std::vector<Literal> roots = clause;
    std::erase_if(roots,
                  [&](Literal each) { return !proof.language().atoms()[each.var()].is_root(); });
    std::vector<StepId> steps;
    for (Inference& inference : derivation) {
        std::ranges::for_each(inference.hypotheses, std::ref(rename));
        std::visit(rename, inference.witness);
        const bool is_cell = std::holds_alternative<ByCell>(inference.witness);
        steps.push_back(proof.infer(inference, is_cell ? roots : std::vector<Literal>()));
    }
    std::ranges::reverse(steps);
    return proof.resolve(std::move(clause), std::move(steps)).step;
}

}  // namespace

uint64_t SearchLog::on_step(Rule rule, const Claim& claim, std::span<const Origin> premises,
                            Budget&) {
    ensure(claim.hypotheses.empty(), "a step has no rule in a certificate");
    Entry entry{rule, {}, {}, {claim.derivation.begin(), claim.derivation.end()}};
    // A search numbers the plain Booleans as its problem does.
    for (const Literal literal : claim.clause) {
        entry.clause.push_back(
            claim.atoms.is_atom(literal.var())
                ? literal.with_image(Literal(atoms_.intern(claim.atoms[literal.var()])))
                : literal);
    }
    for (const Origin& premise : premises) {
        if (premise) {
            entry.premises.push_back(rule == Rule::given ? premise.labels().front()
                                                         : premise.step());
        }
    }
    entries_.push_back(std::move(entry));
    return entries_.size();
}

StepId SearchLog::add_to(Proof& proof, const Origin& refutation,
                         const std::function<StepId(Label)>& step_for, Budget& budget) const {
    const uint64_t last = refutation.step();
    std::vector<bool> is_needed(last + 1);
    is_needed[last] = true;
    for (uint64_t number = last; number > 0; --number) {
        const Entry& entry = entries_[number - 1];
        if (is_needed[number] && entry.rule == Rule::resolution) {
            for (const uint32_t premise : entry.premises) {
                is_needed[premise] = true;
            }
        }
    }
    Renaming rename(part_, atoms_, proof.language(), budget);
    BoxProver boxes(proof, budget);
    std::vector<StepId> steps(last + 1);
    for (uint64_t number = 1; number <= last; ++number) {
        if (!is_needed[number]) {
            continue;
        }
        auto [rule, clause, premises, derivation] = entries_[number - 1];
        std::ranges::for_each(clause, std::ref(rename));
        StepId& step = steps[number];
        if (rule == Rule::given) {
            step = step_for(premises.front());
        } else if (rule == Rule::resolution) {
            std::ranges::transform(premises, premises.begin(),
                                   [&](uint32_t each) { return steps[each]; });
            step = proof.resolve(std::move(clause), std::move(premises)).step;
        } else if (rule == Rule::feasible_sets || rule == Rule::integer_split) {
            step = prove_univariate(std::move(clause), proof);
        } else if (rule == Rule::intervals) {
            step = boxes.prove(clause);
        } else {
            step = prove_by(std::move(derivation), std::move(clause), rename, proof);
        }
    }
    return steps[last];
}

}  // namespace nlsat_ext
