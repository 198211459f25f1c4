#pragma once

#include "checker/algebra/range.h"
#include "checker/terms/definitions.h"

namespace checker {

/// The negation of a clause, as statements about numbers. Each arithmetic rule shows that no values
/// of the variables satisfy them all, so that the clause is valid.
class Hypotheses {
public:
    struct AboutSign {
        const SignAtom* atom;
        /// Of the atom's `form - bound`.
        Signs signs;
    };
    struct AboutRoot {
        const RootAtom* atom;
        bool is_true;
    };

    Hypotheses(const Clause& clause, const Definitions& definitions);

    /// What the hypotheses with the polynomial's own form say about its value.
    Range range_of(const Polynomial& polynomial) const;
    /// Whether those with some one form contradict each other.
    bool leave_a_form_no_value() const;

    const std::vector<AboutSign>& about_signs() const { return about_signs_; }
    const std::vector<AboutRoot>& about_roots() const { return about_roots_; }

private:
    std::span<const AboutSign> about(const Polynomial& form) const;
    Range range_of_form(const Polynomial& form) const;

    const Definitions& definitions_;
    /// Sorted by their forms.
    std::vector<AboutSign> about_signs_;
    std::vector<AboutRoot> about_roots_;
};

}  // namespace checker
