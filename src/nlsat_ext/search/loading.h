#pragma once

#include <optional>

#include "nlsat_ext/search/brancher.h"
#include "nlsat_ext/search/knowledge.h"
#include "nlsat_ext/search/propagator.h"
#include "nlsat_ext/search/settling.h"

namespace nlsat_ext {

/// Keeps a run of the search abreast of its problem.
class Loader {
public:
    Loader(const Context& context, Knowledge& knowledge, Propagator& propagator, Brancher& brancher)
        : budget_(context.budget),
          tuning_(context.options.tuning),
          knowledge_(knowledge),
          propagator_(propagator),
          brancher_(brancher) {}

    /// At level 0: takes in what was added and popped since the last call, and at first the lemmas
    /// that an earlier run has handed over. Returns the origin of a contradiction, if it meets one.
    std::optional<Origin> catch_up();
    /// The same for lemmas that have come since.
    std::optional<Origin> load_lemmas();
    /// For the cost of deciding the selectors and the question.
    void note_assuming(Ticks ticks) { settling_.note_assuming(ticks); }
    /// Whether so much has been added or popped since the start that a new run pays for itself.
    bool is_outworn() const;

private:
    std::optional<Origin> load(size_t first_clause);

    Budget& budget_;
    const Tuning& tuning_;
    Knowledge& knowledge_;
    Propagator& propagator_;
    Brancher& brancher_;
    Settling settling_;
    /// In variables and clauses: the problem's size at the first check, and all that was ever
    /// loaded.
    std::optional<size_t> first_size_;
    size_t intake_ = 0;
};

/// Saves the facts, lemmas and phases of a run that ends, wherever it was interrupted.
void hand_over(Propagator& propagator, Knowledge& knowledge);

/// Between runs: keeps no more lemmas and cached results than suit the problem's present size.
void forget_surplus(Knowledge& knowledge, const Tuning& tuning);

/// How many lemmas a run keeps at first.
size_t first_lemma_limit(const Problem& problem, const Tuning& tuning);

}  // namespace nlsat_ext
