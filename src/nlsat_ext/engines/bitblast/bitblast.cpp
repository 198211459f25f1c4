#include "nlsat_ext/engines/bitblast/bitblast.h"

#include "nlsat_ext/engines/bitblast/encoding.h"
#include "nlsat_ext/intervals/clause_ranges.h"
#include "nlsat_ext/procedure/repeated_attempts.h"

namespace nlsat_ext {
namespace {

/// Enough for every bound that a double holds.
constexpr size_t widest = 1100;
/// A problem without integers seldom has large integer models alone.
constexpr size_t widest_for_reals = 6;

/// Each variable is within 2^width of the value nearest to zero that its range allows.
class ExactEncoding : public Encoding {
public:
    ExactEncoding(const Problem& problem, const Context& context,
                  std::span<const ProvenRange> ranges, size_t width)
        : Encoding(problem, context), ranges_(ranges), width_(width) {}

    /// Once all is encoded: whether each model of the problem is one of this.
    bool is_complete() const { return is_complete_; }

private:
    Word variable(NumVar var, const Polynomial* value) override {
        rely_on(ranges_[var].labels);
        is_complete_ = is_complete_ && problem().is_integer(var);
        IntegerInterval allowed = ranges_[var].integers();
        std::optional<Word> defined;
        if (value != nullptr) {
            defined = value_of(*value);
            allowed = {std::max(defined->low, allowed.first.value_or(defined->low)),
                       std::min(defined->high, allowed.last.value_or(defined->high))};
        }
        if (allowed.is_empty()) {
            circuit().require({circuit().constant(false)});
            return Word::constant(0, circuit());
        }
        // With much more room, defined values make the problem far harder for the SAT solver.
        const Integer reach = Integer(1) << (defined ? width_ + 1 : width_);
        const Integer centre = allowed.nearest_zero();
        const Integer low = std::max(centre - reach, allowed.first.value_or(centre - reach));
        const Integer high = std::min(centre + reach - 1, allowed.last.value_or(centre + reach));
        is_complete_ = is_complete_ && low == allowed.first && high == allowed.last;
        return defined ? defined->confined(low, high, circuit())
                       : Word::input(low, high, circuit());
    }

    Word product(const Word& a, const Word& b) override {
        WordSum sum(circuit());
        sum.add_product(a, b);
        return std::move(sum).total();
    }

    Literal truth_of(const Atom& atom) override {
        if (atom.poly.variables().size() == 1) {
            const Power variable{atom.poly.variables().front(), 1};
            const SignTable signs = isolate_roots(atom.poly->to_univariate(), budget());
            return is_in(word_of({&variable, 1}), feasible_set(atom, signs), circuit());
        }
        const Word positive = value_of(side(*atom.poly, 1));
        const Word negative = value_of(side(*atom.poly, -1));
        if (atom.relation == Relation::equal) {
            return is_equal(positive, negative, circuit());
        }
        return atom.relation == Relation::less ? is_less(positive, negative, circuit())
                                               : is_less(negative, positive, circuit());
    }

    Word value_of(const Polynomial& polynomial) { return sum_of(polynomial).total(); }

    /// Sums without subtractions propagate better.
    static Polynomial side(const Polynomial& polynomial, int sign) {
        Polynomial terms;
        for (size_t term = 0; term < polynomial.size(); ++term) {
            if (polynomial.coefficient(term).sign() == sign) {
                terms.append(abs(polynomial.coefficient(term)), polynomial.monomial(term));
            }
        }
        return terms;
    }

    std::span<const ProvenRange> ranges_;
    size_t width_;
    bool is_complete_ = true;
};

/// A narrow problem can be hard to refute, and that proves nothing. So if all variables are
/// bounded, the widest problem takes turns with the growing ones.
class BitBlasting : public RepeatedAttempts {
public:
    BitBlasting(const Problem& problem, const Context& context, size_t max_width)
        : RepeatedAttempts(context.budget),
          problem_(problem),
          context_(context),
          max_width_(std::min(max_width, problem.has_integers() ? widest : widest_for_reals)) {}

private:
    std::optional<Answer> attempt(Ticks ticks) override {
        if (context_.backend == nullptr) {
            return Answer::unknown(needs_sat_solver);
        }
        if (!ranges_) {
            ranges_ = ranges_by_clauses(problem_, context_.budget);
            has_widest_ =
                max_width_ == widest &&
                std::all_of(ranges_->begin(), ranges_->end(), [](const ProvenRange& proven) {
                    return proven.integers().first && proven.integers().last;
                });
        }
        is_turn_of_widest_ = has_widest_ && !is_turn_of_widest_ && (width_ > 4 || growing_);
        if (is_turn_of_widest_) {
            try {
                return check(widest_, widest, ticks / 2);
            } catch (const GiveUp&) {
                widest_.reset();
                has_widest_ = false;
            }
        }
        std::optional<Answer> answer = check(growing_, width_, has_widest_ ? ticks / 2 : ticks);
        if (answer && answer->status == Status::unknown && width_ < max_width_) {
            growing_.reset();
            width_ += 1 + width_ / 4;
            return std::nullopt;
        }
        return answer;
    }

    std::optional<Answer> check(std::optional<ExactEncoding>& encoding, size_t width, Ticks ticks) {
        if (!encoding || !encoding->is_whole()) {
            encoding.emplace(problem_, context_, *ranges_, width);
        }
        const Status status = encoding->check(ticks);
        if (status != Status::unsat) {
            return status == Status::sat ? std::optional(Answer::sat(encoding->model()))
                                         : std::nullopt;
        }
        if (!encoding->is_complete()) {
            return Answer::unknown(
                "incomplete: bit-blasting found no model, and its widths cover no proven bounds");
        }
        if (context_.audit != nullptr) {
            context_.audit->record_refutation(problem_);
        }
        return Answer::unsat(encoding->core());
    }

    const Problem& problem_;
    Context context_;
    size_t max_width_;
    std::optional<std::vector<ProvenRange>> ranges_;
    size_t width_ = 1;
    std::optional<ExactEncoding> growing_;
    std::optional<ExactEncoding> widest_;
    bool has_widest_ = false;
    bool is_turn_of_widest_ = false;
};

}  // namespace

std::unique_ptr<Procedure> make_bitblast(const Problem& problem, const Context& context,
                                         size_t max_width) {
    return std::make_unique<BitBlasting>(problem, context, max_width);
}

}  // namespace nlsat_ext
