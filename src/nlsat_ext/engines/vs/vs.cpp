#include "nlsat_ext/engines/vs/vs.h"

#include <algorithm>
#include <set>

#include "nlsat_ext/algebraic/cover.h"
#include "nlsat_ext/algebraic/simple_value.h"
#include "nlsat_ext/engines/lazy/lazy_procedure.h"
#include "nlsat_ext/logic/evaluation.h"
#include "nlsat_ext/logic/substitution.h"
#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {
namespace {

/// Of the recursion, which takes a level for each variable and each case.
constexpr size_t max_search_depth = 2000;

/// A conjunction that was derived from another one, of which it remembers the positions.
struct Branch {
    /// For a side condition.
    static constexpr Position no_parent = UINT32_MAX;

    void add(const Formula& formula, Position parent) {
        for (const Formula& part : conjuncts_of(formula)) {
            conjuncts.push_back(part);
            parents.push_back(parent);
        }
    }

    std::vector<Formula> conjuncts;
    Positions parents;
};

bool contains(const Positions& positions, Position position) {
    return std::binary_search(positions.begin(), positions.end(), position);
}

class CandidateSearch {
public:
    CandidateSearch(std::span<const Formula> input, const TheoryContext& context,
                    const Theory& fallback)
        : context_(context), polys_(context.polys), budget_(polys_.budget()), fallback_(fallback) {
        for (const Formula& conjunct : input) {
            for (const Poly& poly : polys_of(conjunct)) {
                std::copy_if(poly.variables().begin(), poly.variables().end(),
                             std::inserter(too_high_, too_high_.end()),
                             [&](NumVar var) { return poly.degree(var) > quadratic; });
            }
        }
    }

    /// The core of the verdict lists the branch's parents.
    Verdict solve(const Branch& branch) {
        if (depth_ == max_search_depth) {
            throw GiveUp("virtual substitution exceeds its depth limit");
        }
        budget_.spend(20 + 8 * branch.conjuncts.size());
        ++depth_;
        Verdict verdict = split_cases(branch.conjuncts);
        --depth_;
        for (Position& position : verdict.core) {
            position = branch.parents[position];
        }
        sort_without_repeats(verdict.core);
        return verdict;
    }

private:
    /// Solves the atoms, and splits a disjunction only if their model breaks it.
    Verdict split_cases(const std::vector<Formula>& conjuncts) {
        Branch atoms;
        for (Position position = 0; position < conjuncts.size(); ++position) {
            if (conjuncts[position].is(false)) {
                return Verdict::unsat({position});
            }
            if (conjuncts[position].is_atom()) {
                atoms.add(conjuncts[position], position);
            }
        }
        if (atoms.conjuncts.size() == conjuncts.size()) {
            return eliminate(conjuncts);
        }
        Verdict verdict = solve(atoms);
        std::optional<Position> broken;
        for (Position position = 0; verdict.status == Status::sat && position < conjuncts.size();
             ++position) {
            const Formula& conjunct = conjuncts[position];
            if (!conjunct.is_atom() &&
                (!broken || conjunct.weight() < conjuncts[*broken].weight()) &&
                !truth_at(conjunct, verdict.point, budget_)) {
                broken = position;
            }
        }
        return broken ? try_each_case(conjuncts, *broken) : verdict;
    }

    Verdict try_each_case(const std::vector<Formula>& conjuncts, Position split) {
        Verdict all = Verdict::unsat({});
        for (const Formula& choice : conjuncts[split].parts()) {
            Branch branch;
            for (Position position = 0; position < conjuncts.size(); ++position) {
                branch.add(position == split ? choice : conjuncts[position], position);
            }
            Verdict verdict = solve(branch);
            if (verdict.status == Status::sat ||
                (verdict.status == Status::unsat && !contains(verdict.core, split))) {
                return verdict;
            }
            all = either_case(all, verdict);
        }
        return all;
    }

    Verdict eliminate(const std::vector<Formula>& atoms) {
        std::vector<NumVar> variables = variables_of(atoms);
        if (variables.empty()) {
            return Verdict::sat(Point::all_zero(context_.domains.size()));
        }
        if (variables.size() == 1 && !too_high_.contains(variables.front())) {
            return solve_last(variables.front(), atoms);
        }
        // Real variables go first, so that they get their values after the integers.
        const auto is_integer = [&](NumVar var) {
            return context_.domains[var] == Domain::integer;
        };
        if (!std::all_of(variables.begin(), variables.end(), is_integer)) {
            std::erase_if(variables, is_integer);
        }
        const Plan plan = best_plan(atoms, variables, quadratic, polys_);
        if (!plan.is_complete && fallback_) {
            return hand_on(atoms);
        }
        return plan.equation ? try_roots(atoms, plan) : try_entry_points(atoms, plan);
    }

    /// Substitution has raised the last variable's degree, but its candidates are numbers.
    Verdict solve_last(NumVar var, const std::vector<Formula>& atoms) {
        Point point = Point::all_zero(context_.domains.size());
        std::vector<IntervalSet> allowed;
        IntervalSet values = IntervalSet::all();
        for (const Formula& atom : atoms) {
            allowed.push_back(satisfying_values(var, atom, point, budget_));
            values = values.intersect(allowed.back());
        }
        if (values.is_empty()) {
            const std::vector<size_t> core = justify_gap(IntervalSet::all(), allowed);
            return Verdict::unsat({core.begin(), core.end()});
        }
        Verdict verdict = Verdict::sat(std::move(point));
        assign(var, values, all_positions(atoms), values.is_single_point(), verdict);
        return verdict;
    }

    /// The first fractional integer on the way back gives the branching, and later candidates add
    /// their parents to its premises. It is urgent if no further constraint can move the value.
    void assign(NumVar var, const IntervalSet& values, const Positions& parents, bool is_forced,
                Verdict& verdict) const {
        Point& point = verdict.point;
        point.set(var, simple_value(values, context_.domains[var] == Domain::integer));
        if (verdict.branching) {
            verdict.core = joined(verdict.core, parents);
        } else if (is_fractional(var, point, context_) &&
                   context_.host.options.int_branch != IntBranch::none) {
            branch_on(var, parents, verdict);
            verdict.branching->is_urgent = is_forced;
        }
        std::erase(verdict.core, Branch::no_parent);
    }

    /// A lemma that needs its premises holds only under the candidates that have led here.
    Verdict hand_on(const std::vector<Formula>& atoms) {
        Verdict verdict = fallback_(atoms, context_);
        for (NumVar var = 0; verdict.branching && verdict.branching->needs_premises; ++var) {
            if (is_fractional(var, verdict.point, context_)) {
                branch_on(var, all_positions(atoms), verdict);
            }
        }
        return verdict;
    }

    Verdict try_roots(const std::vector<Formula>& atoms, const Plan& plan) {
        const auto equation = static_cast<Position>(*plan.equation);
        Verdict all = Verdict::unsat({equation});
        for (const Candidate& root :
             entry_points(atoms[equation], plan.var, plan.start, quadratic, polys_).list) {
            Verdict verdict = try_candidate(atoms, plan, root, equation);
            if (is_final(verdict, atoms, plan.var)) {
                return verdict;
            }
            all = either_case(all, without_guard(std::move(verdict)));
        }
        Branch nullified;
        for (Position position = 0; position < atoms.size(); ++position) {
            nullified.add(position == equation
                              ? nullification(atoms[position].poly(), plan.var, polys_)
                              : atoms[position],
                          position);
        }
        return either_case(all, solve(nullified));
    }

    /// Only the atoms of the conflict so far give candidates. Once all theirs have failed because
    /// of them alone, they have no common solution.
    Verdict try_entry_points(const std::vector<Formula>& atoms, const Plan& plan) {
        std::vector<Candidate> candidates{{.poly = {}, .offset = plan.start}};
        Positions sources{Branch::no_parent};
        std::vector<bool> has_given(atoms.size());
        Verdict all = Verdict::unsat({});
        for (size_t next = 0; next < candidates.size(); ++next) {
            Verdict verdict = try_candidate(atoms, plan, candidates[next], sources[next]);
            if (is_final(verdict, atoms, plan.var)) {
                return verdict;
            }
            all = either_case(all, without_guard(std::move(verdict)));
            for (Position position = 0; position < atoms.size(); ++position) {
                if (has_given[position] ||
                    (all.status == Status::unsat && !contains(all.core, position))) {
                    continue;
                }
                has_given[position] = true;
                if (!add_entry_points(atoms[position], plan, candidates) &&
                    all.status == Status::unsat) {
                    all = Verdict::unknown(degree_too_high);
                    candidates.push_back({.poly = {}, .offset = -plan.start});
                }
                sources.resize(candidates.size(), position);
            }
        }
        return all;
    }

    /// Returns whether those are all that the atom has.
    bool add_entry_points(const Formula& atom, const Plan& plan,
                          std::vector<Candidate>& candidates) {
        const Candidates own = entry_points(atom, plan.var, plan.start, quadratic, polys_);
        for (const Candidate& candidate : own.list) {
            if (std::find(candidates.begin(), candidates.end(), candidate) == candidates.end()) {
                candidates.push_back(candidate);
            }
        }
        return own.is_complete;
    }

    /// A model gets the simplest value of `var` that fits, so it has no infinitesimal or infinity.
    /// `source` is the position of the atom that gave the candidate.
    Verdict try_candidate(const std::vector<Formula>& atoms, const Plan& plan,
                          const Candidate& candidate, Position source) {
        const NumVar var = plan.var;
        ++context_.host.statistics.vs_candidates;
        Branch branch;
        branch.add(candidate.guard, Branch::no_parent);
        for (Position position = 0; position < atoms.size(); ++position) {
            branch.add(substituted(atoms[position], var, candidate, polys_), position);
            if (!branch.conjuncts.empty() && branch.conjuncts.back().is(false)) {
                break;
            }
        }
        Verdict verdict = solve(branch);
        if (verdict.status == Status::sat) {
            const Point& point = verdict.point;
            IntervalSet values = IntervalSet::all();
            for (const Formula& atom : atoms) {
                if (atom.mentions(var)) {
                    values = values.intersect(satisfying_values(var, atom, point, budget_));
                }
            }
            ensure(!values.is_empty(), "a test candidate stands for no value");
            assign(var, values, {source}, plan.equation.has_value(), verdict);
        }
        return verdict;
    }

    /// Whether other candidates can change nothing.
    static bool is_final(const Verdict& verdict, const std::vector<Formula>& atoms, NumVar var) {
        const auto depends_on_candidate = [&](Position position) {
            return position == Branch::no_parent || atoms[position].mentions(var);
        };
        return verdict.status == Status::sat ||
               (verdict.status == Status::unsat &&
                std::none_of(verdict.core.begin(), verdict.core.end(), depends_on_candidate));
    }

    /// Where its guard fails, a candidate does not exist.
    static Verdict without_guard(Verdict verdict) {
        std::erase(verdict.core, Branch::no_parent);
        return verdict;
    }

    const TheoryContext& context_;
    PolyCache& polys_;
    Budget& budget_;
    const Theory& fallback_;
    /// The variables that the input has above degree two.
    std::set<NumVar> too_high_;
    size_t depth_ = 0;
};

}  // namespace

Verdict check_by_vs(std::span<const Formula> conjuncts, const TheoryContext& context,
                    const Theory& fallback) {
    Branch root;
    for (Position position = 0; position < conjuncts.size(); ++position) {
        root.add(conjuncts[position], position);
    }
    return CandidateSearch(conjuncts, context, fallback).solve(root);
}

std::unique_ptr<Procedure> make_vs(const Problem& problem, const Context& context) {
    return make_lazy_procedure(problem, context, with_fallback(check_by_vs, nullptr));
}

}  // namespace nlsat_ext
