#pragma once

#include <vector>

#include "nlsat_ext/search/problem_image.h"
#include "nlsat_ext/search/trail.h"
#include "nlsat_ext/trace/trace.h"

namespace nlsat_ext {

/// The search's side of the trace: what each fact rests on, and the premises of the lemma that is
/// being derived.
///
/// A *fact* is a literal that is true at level 0. Conflict analysis never looks behind one, and
/// clauses drop its negation, so whatever uses a fact takes its origin along.
class SearchTrace {
public:
    SearchTrace(Trace trace, const ProblemImage& image, Trail& trail)
        : trace_(trace), image_(image), trail_(trail) {}

    /// False while every origin is empty. Work that only finds premises can then be left out.
    bool is_recording() const { return has_origins_ || trace_.listener() != nullptr; }

    /// Notes a clause that the search takes over, and returns the origin that it has from now on.
    Origin given(std::span<const Literal> clause, const Origin& origin);
    /// The same for a lemma of an earlier run.
    void inherit(const Origin& origin) { has_origins_ = has_origins_ || origin; }
    /// Notes a clause that holds by arithmetic alone.
    Origin theory_lemma(Rule rule, std::span<const Literal> clause,
                        std::span<const Inference> derivation = {}) const;
    /// Notes that clauses over one variable leave it no value.
    Origin contradiction(const Clauses& clauses, std::vector<Origin> premises) const;

    /// Puts a literal on the trail that holds at level 0 already.
    void add_fact(Literal literal, Origin origin, Reason reason = {.kind = Reason::Kind::clause});
    const Origin& of_fact(BoolVar var) const {
        return var < facts_.size() ? facts_[var] : nothing_;
    }
    /// The origin of what is left of a clause without the literals that are false at level 0.
    Origin without_false(std::span<const Literal> clause, const Origin& origin) const;

    /// Adds a premise to the lemma that is being derived.
    void use(const Origin& premise) {
        if (premise) {
            premises_.push_back(premise);
        }
    }
    /// Ends that derivation.
    Origin conclude(std::span<const Literal> lemma) {
        return resolvent(lemma, std::exchange(premises_, {}));
    }

private:
    Origin resolvent(std::span<const Literal> clause, std::vector<Origin> premises) const;

    Trace trace_;
    const ProblemImage& image_;
    Trail& trail_;
    bool has_origins_ = false;
    /// By Boolean variable.
    std::vector<Origin> facts_;
    std::vector<Origin> premises_;
    Origin nothing_;
};

}  // namespace nlsat_ext
