#pragma once

#include <vector>

#include "nlsat_ext/problem/follower.h"
#include "nlsat_ext/problem/model.h"
#include "nlsat_ext/procedure/answer.h"
#include "nlsat_ext/search/any_var.h"

namespace nlsat_ext {

/// Values for a problem that changes between checks, and the clauses that they may break.
///
/// Every clause that is not a *suspect* has been evaluated exactly since its variables last
/// changed, and was true. So the values are a model once no suspect is left, and to check that
/// costs only as much as has changed.
class LastModel {
public:
    LastModel(const Problem& problem, Budget& budget) : problem_(problem), budget_(budget) {}

    /// Takes back the changes that `keep` did not follow, and catches up with the problem. New
    /// variables are zero or false.
    void begin_check();
    /// Takes over those values that fit the problem, for good.
    void adopt(const Model& model);

    const Model& values() const { return values_; }
    void set(NumVar var, const Algebraic& value);
    /// Makes the literal of a plain Boolean true.
    void set(Literal literal);
    void keep();
    /// For when they are a model, and fit the question.
    Answer answer_to(const Question& question) const {
        return Answer::sat(question.wants_model ? values_ : Model());
    }

    /// The positions of the clauses that the values break.
    const std::vector<uint32_t>& broken_clauses();
    bool satisfies(Literal literal) const {
        return nlsat_ext::satisfies(values_, {&literal, 1}, problem_.atoms(), budget_);
    }

private:
    void undo();
    void follow();
    void note_occurrence(AnyVar variable, uint32_t clause);
    void on_change(AnyVar variable);
    void suspect(uint32_t clause);

    const Problem& problem_;
    Budget& budget_;
    Follower follower_;
    Model values_;
    /// By variable: the positions of its clauses, increasing. Some may have been popped since.
    std::vector<std::vector<uint32_t>> occurrences_;
    std::vector<uint32_t> suspects_;
    std::vector<bool> is_suspect_;
    /// What `undo` goes back to.
    std::vector<std::pair<NumVar, Algebraic>> old_numbers_;
    std::vector<BoolVar> flipped_;
    std::vector<uint32_t> old_suspects_;
};

}  // namespace nlsat_ext
