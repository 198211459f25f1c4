#include "nlsat_ext/engines/bitblast/modular.h"

#include <cassert>
#include <deque>

#include "nlsat_ext/engines/bitblast/encoding.h"
#include "nlsat_ext/problem/shifted_form.h"
#include "nlsat_ext/problem/windows.h"
#include "nlsat_ext/procedure/repeated_attempts.h"

namespace nlsat_ext {
namespace {

/// Words are residues. An equation implies its congruence, and other atoms are free. But a
/// polynomial whose window is no longer than the modulus, such as a remainder, is known from its
/// residue.
class ModularEncoding : public Encoding {
public:
    ModularEncoding(const Problem& problem, const Context& context, const Windows& windows,
                    Integer modulus)
        : Encoding(problem, context),
          windows_(windows),
          modulus_(std::move(modulus)),
          max_bits_(modulus_.trailing_zeros() + 1 == modulus_.bits() ? modulus_.trailing_zeros()
                                                                     : SIZE_MAX) {}

private:
    Word variable(NumVar, const Polynomial* value) override {
        return value != nullptr ? residue_of(*value) : Word::input(0, modulus_ - 1, circuit());
    }

    Word product(const Word& a, const Word& b) override {
        WordSum sum(circuit());
        sum.add_product(a, b, max_bits_);
        return residue(std::move(sum));
    }

    Literal truth_of(const Atom& atom) override {
        if (!is_integral(atom, problem())) {
            return circuit().input();
        }
        const ShiftedForm form(atom.poly, problem().store(), budget());
        const auto window = windows_.find(form.varying);
        if (window != windows_.end() &&
            window->second.length().value_or(modulus_ + 1) <= modulus_) {
            rely_on(window->second.origin);
            const Integer first = *window->second.first();
            SignTable signs = form.signs;
            signs.roots = {signs.roots.front().rational() - first};
            return is_in(residue_of(*form.varying - Polynomial(first)),
                         where_holds(atom.relation, signs), circuit());
        }
        const Literal truth = circuit().input();
        if (atom.relation == Relation::equal) {
            circuit().require({~truth, is_equal(residue_of(*atom.poly),
                                                Word::constant(0, circuit()), circuit())});
        }
        return truth;
    }

    Word residue_of(const Polynomial& polynomial) {
        Polynomial reduced;
        for (size_t term = 0; term < polynomial.size(); ++term) {
            if (Integer coefficient = polynomial.coefficient(term) % modulus_;
                !coefficient.is_zero()) {
                reduced.append(std::move(coefficient), polynomial.monomial(term));
            }
        }
        const Poly key = problem().store().intern(reduced);
        if (!residues_.contains(key)) {
            Word word = residue(sum_of(reduced));
            residues_[key] = std::move(word);
        }
        return residues_.at(key);
    }

    Word residue(WordSum sum) {
        Word whole = std::move(sum).total(max_bits_);
        assert(!whole.is_signed());
        if (whole.high < modulus_) {
            return whole;
        }
        Word remainder = Word::input(0, modulus_ - 1, circuit());
        WordSum rebuilt(circuit());
        rebuilt.add(Word::input(0, floor_quotient(whole.high, modulus_), circuit()), modulus_);
        rebuilt.add(remainder);
        circuit().require({is_equal(whole, std::move(rebuilt).total(), circuit())});
        return remainder;
    }

    const Windows& windows_;
    Integer modulus_;
    /// For a power of two, the bits of a residue.
    size_t max_bits_;
    std::unordered_map<Poly, Word, MemberHash> residues_;
};

/// The moduli take turns, so that a hard one hides no other.
class ModularRefutation : public RepeatedAttempts {
public:
    ModularRefutation(const Problem& problem, const Context& context)
        : RepeatedAttempts(context), problem_(problem), context_(context) {}

private:
    struct Modulus {
        Integer value;
        std::unique_ptr<ModularEncoding> encoding{};
    };

    std::optional<Answer> attempt(Ticks ticks) override {
        if (context_.backend == nullptr) {
            return Answer::unknown(needs_sat_solver);
        }
        if (!windows_) {
            windows_ = windows_of(problem_, context_.budget);
            for (Integer& value : moduli_for(*windows_, context_.options.tuning)) {
                open_.push_back({std::move(value)});
            }
        }
        if (open_.empty()) {
            return Answer::unknown("incomplete: no modulus refutes the equations");
        }
        std::rotate(open_.begin(), open_.begin() + 1, open_.end());
        auto& [value, encoding] = open_.back();
        if (!encoding || !encoding->is_whole()) {
            encoding = std::make_unique<ModularEncoding>(problem_, context_, *windows_, value);
        }
        const Status status = encoding->check(ticks);
        if (status == Status::sat) {
            open_.pop_back();
        } else if (status == Status::unsat) {
            Origin used = sharpened(encoding->refutation(), [&](Ticks allowed) {
                return ModularEncoding(problem_, context_, *windows_, open_.back().value)
                    .sharp_refutation(allowed);
            });
            return Answer::unsat(
                context_.trace.record_refutation(Rule::residues, problem_, std::move(used)));
        }
        return std::nullopt;
    }

    const Problem& problem_;
    Context context_;
    std::optional<Windows> windows_;
    std::deque<Modulus> open_;
};

}  // namespace

std::unique_ptr<Procedure> make_modular(const Problem& problem, const Context& context) {
    return std::make_unique<ModularRefutation>(problem, context);
}

}  // namespace nlsat_ext
