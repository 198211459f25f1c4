#include "checker/rules/hypotheses.h"

#include <algorithm>

namespace checker {
namespace {

const Polynomial& form_of(const Hypotheses::AboutSign& hypothesis) {
    return *hypothesis.atom->form;
}

}  // namespace

/// A literal that is no atom says nothing here. Leaving it out only makes a contradiction harder.
Hypotheses::Hypotheses(const Clause& clause, const Definitions& definitions)
    : definitions_(definitions) {
    for (const Literal literal : clause) {
        const Atom& atom = definitions.atom(literal);
        if (const auto* sign = std::get_if<SignAtom>(&atom)) {
            about_signs_.push_back(
                {sign, literal < 0 ? only(sign->sign) : complement(only(sign->sign))});
        } else if (const auto* root = std::get_if<const RootAtom*>(&atom)) {
            about_roots_.push_back({*root, literal < 0});
        }
    }
    std::ranges::sort(about_signs_, std::less(), form_of);
}

Range Hypotheses::range_of(const Polynomial& polynomial) const {
    if (polynomial.is_constant()) {
        return Range::point(polynomial.constant_term());
    }
    const Shifted shifted(polynomial);
    Range result =
        (range_of_form(shifted.form) + Range::point(-shifted.bound)) * Range::point(shifted.scale);
    for (const AboutSign& each : about(shifted.form)) {
        if (each.atom->bound == shifted.bound && !admits(each.signs, 0)) {
            result.take_out_zero();
        }
    }
    return result;
}

bool Hypotheses::leave_a_form_no_value() const {
    return std::ranges::any_of(about_signs_, [&](const AboutSign& each) {
        return range_of_form(form_of(each)).is_empty();
    });
}

std::span<const Hypotheses::AboutSign> Hypotheses::about(const Polynomial& form) const {
    return {std::ranges::lower_bound(about_signs_, form, std::less(), form_of),
            std::ranges::upper_bound(about_signs_, form, std::less(), form_of)};
}

// This is the only place where integers differ from reals: a form in integer variables has an
// integer value, so its bounds are rounded inward. A disequation counts only at an end, and both
// steps can move an end onto one, so they are repeated.
Range Hypotheses::range_of_form(const Polynomial& form) const {
    const std::span<const AboutSign> own = about(form);
    const bool is_integral = definitions_.is_integral(form);
    const auto holes = std::ranges::count(own, Signs::not_zero, &AboutSign::signs);
    Range range;
    for (ptrdiff_t round = 0; round <= holes; ++round) {
        for (const AboutSign& each : own) {
            range.restrict(each.signs, each.atom->bound);
        }
        if (is_integral) {
            range.round_inward();
        }
    }
    return range;
}

}  // namespace checker
