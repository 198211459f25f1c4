#include "nlsat_ext/intervals/clause_ranges.h"

#include <cmath>
#include <map>

#include "nlsat_ext/intervals/box.h"

namespace nlsat_ext {
namespace {

constexpr uint32_t max_clause_revisions = 24;

class ClausePropagation {
public:
    ClausePropagation(const Problem& problem, Budget& budget)
        : problem_(problem),
          budget_(budget),
          sample_(problem.numeric_count(), budget),
          box_(problem.atoms(), sample_, budget, problem.domains()),
          ranges_(problem.numeric_count()),
          clauses_of_(problem.numeric_count()),
          revisions_(problem.clauses().size()),
          is_queued_(problem.clauses().size()) {}

    std::vector<ProvenRange> run() && {
        const auto is_atom = [&](Literal literal) {
            return problem_.atoms().is_atom(literal.var());
        };
        for (size_t clause = 0; clause < problem_.clauses().size(); ++clause) {
            const std::vector<Literal>& literals = problem_.clauses()[clause];
            if (std::all_of(literals.begin(), literals.end(), is_atom)) {
                enqueue(clause);
                for_each_variable(clause, [&](NumVar var) { clauses_of_[var].push_back(clause); });
            }
        }
        // The queue grows as ranges narrow.
        for (size_t next = 0; next < queue_.size(); ++next) {
            revise(queue_[next]);
            is_queued_[queue_[next]] = false;
        }
        return std::move(ranges_);
    }

private:
    template <typename Visit>
    void for_each_variable(size_t clause, Visit visit) {
        for (const Literal literal : problem_.clauses()[clause]) {
            for (const NumVar var : problem_.atoms()[literal.var()].poly.variables()) {
                budget_.spend(2);
                visit(var);
            }
        }
    }

    void enqueue(size_t clause) {
        budget_.spend(1);
        if (!is_queued_[clause] && revisions_[clause]++ < max_clause_revisions) {
            is_queued_[clause] = true;
            queue_.push_back(clause);
        }
    }

    /// Nothing if the literal cannot hold.
    std::optional<std::map<NumVar, Range>> ranges_under(Literal literal) {
        const std::vector<NumVar>& variables = problem_.atoms()[literal.var()].poly.variables();
        box_.clear();
        box_.assume(literal);
        std::map<NumVar, Range> found;
        for (const NumVar var : variables) {
            budget_.spend(8);
            box_.start_from(var, ranges_[var].range);
        }
        const bool can_hold = box_.propagate(1);
        for (const NumVar var : variables) {
            if (box_.range(var) != ranges_[var].range) {
                found[var] = box_.range(var);
            }
            box_.start_from(var, {});
        }
        return can_hold ? std::optional(found) : std::nullopt;
    }

    void revise(size_t clause) {
        std::optional<std::map<NumVar, Range>> common;
        for (const Literal literal : problem_.clauses()[clause]) {
            const std::optional<std::map<NumVar, Range>> own = ranges_under(literal);
            if (!own) {
                continue;
            }
            common = common ? common : own;
            std::erase_if(*common, [&](const auto& entry) { return !own->contains(entry.first); });
            for (auto& [var, range] : *common) {
                range = hull(range, own->at(var));
            }
            if (common->empty()) {
                return;
            }
        }
        std::vector<Origin> premises{problem_.origin(clause)};
        for_each_variable(clause, [&](NumVar var) { premises.push_back(ranges_[var].origin); });
        const Origin origin = Origin::of(std::move(premises));
        for (const auto& [var, range] : common.value_or(std::map<NumVar, Range>())) {
            if (range != ranges_[var].range) {
                ranges_[var] = {range, origin};
                for (const size_t other : clauses_of_[var]) {
                    enqueue(other);
                }
            }
        }
    }

    const Problem& problem_;
    Budget& budget_;
    Sample sample_;
    Box box_;
    std::vector<ProvenRange> ranges_;
    std::vector<std::vector<size_t>> clauses_of_;
    std::vector<uint32_t> revisions_;
    std::vector<bool> is_queued_;
    std::vector<size_t> queue_;
};

}  // namespace

IntegerInterval ProvenRange::integers() const {
    const auto cut = [](End end, Side side) {
        return std::isinf(end.value) ? std::nullopt
                                     : std::optional(Cut{Rational::from_double(end.value), side});
    };
    const std::optional<Cut> lower = cut(range.lower, range.lower.open ? Side::above : Side::below);
    const std::optional<Cut> upper = cut(range.upper, range.upper.open ? Side::below : Side::above);
    return integers_in({lower ? &*lower : nullptr, upper ? &*upper : nullptr});
}

std::vector<ProvenRange> ranges_by_clauses(const Problem& problem, Budget& budget) {
    return ClausePropagation(problem, budget).run();
}

}  // namespace nlsat_ext
