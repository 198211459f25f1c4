#include "nlsat_ext/search/loading.h"

#include <algorithm>

namespace nlsat_ext {
namespace {

size_t item_count(const ProblemSize& size) {
    return size.numerics + size.booleans + size.clauses;
}

}  // namespace

std::optional<Origin> Loader::catch_up() {
    ProblemImage& image = knowledge_.image;
    const ProblemImage::News news = image.follow();
    const size_t size = item_count(image.problem().size());
    const ProblemSize loaded = first_size_ ? news.standing.size : ProblemSize();
    const size_t known_settled = first_size_ ? image.settled_selectors().size() : 0;
    first_size_ = first_size_.value_or(size);
    intake_ += size - item_count(loaded) + news.dead_selectors.size();
    propagator_.grow();
    brancher_.follow(loaded.clauses);

    for (const Literal selector : news.dead_selectors) {
        // A selector occurs only negated, so nothing has implied it.
        propagator_.add_fact(~selector, {});
    }
    image.settle(settling_.due(news.standing.scopes, tuning_.settling_ticks_per_item * size));
    for (const Literal selector : image.settled_selectors().subspan(known_settled)) {
        if (std::optional<Origin> contradiction = propagator_.add_fact(selector, {})) {
            return contradiction;
        }
    }
    return load(loaded.clauses);
}

std::optional<Origin> Loader::load_lemmas() {
    propagator_.grow();
    return load(knowledge_.image.problem().clauses().size());
}

/// The cost of loading is then at most twice that of the changes, and what popped scopes have left
/// behind is at most as large as the problem.
bool Loader::is_outworn() const {
    const size_t size =
        std::min(first_size_.value_or(0), item_count(knowledge_.image.problem().size()));
    return intake_ > 2 * size + tuning_.spare_intake;
}

std::optional<Origin> Loader::load(size_t first_clause) {
    const Trail& trail = propagator_.trail();
    SearchTrace& trace = propagator_.trace();
    // Facts go last, or else each would shorten the later clauses to more facts, in the order of
    // the input rather than of propagation.
    std::vector<Clause> short_clauses;
    const auto add = [&](std::vector<Literal> literals, bool is_lemma, const Origin& given) {
        budget_.spend(16 * literals.size());
        if (std::ranges::any_of(literals, [&](Literal each) { return trail.is_true(each); })) {
            return;
        }
        Origin origin = trace.without_false(literals, given);
        std::erase_if(literals, [&](Literal each) { return trail.is_false(each); });
        propagator_.watch_atoms(literals);
        if (literals.size() > 1) {
            propagator_.add_clause(std::move(literals), is_lemma, std::move(origin));
        } else {
            short_clauses.push_back({std::move(literals), {}, std::move(origin)});
        }
    };

    const Problem& problem = knowledge_.image.problem();
    for (size_t position = first_clause; position < problem.clauses().size(); ++position) {
        std::vector<Literal> clause = knowledge_.image.guarded_clause(position);
        const Origin origin = trace.given(clause, problem.origin(position));
        add(std::move(clause), false, origin);
    }
    for (const Clause& lemma : knowledge_.lemmas) {
        trace.inherit(lemma.origin);
        add(lemma.literals, true, lemma.origin);
    }
    knowledge_.lemmas.clear();
    for (BoolVar var = 0; var < knowledge_.phases.size(); ++var) {
        propagator_.trail().set_phase(var, knowledge_.phases[var]);
    }
    knowledge_.phases.clear();

    for (const Clause& clause : short_clauses) {
        if (std::optional<Origin> contradiction =
                clause.literals.empty() ? clause.origin
                                        : propagator_.add_fact(clause.literals[0], clause.origin)) {
            return contradiction;
        }
    }
    return std::nullopt;
}

void hand_over(Propagator& propagator, Knowledge& knowledge) {
    if (!knowledge.phases.empty()) {
        // The run did not get to the end of loading them.
        return;
    }
    const Trail& trail = propagator.trail();
    // The innermost settled scope ends no later than any other, so its selector can stand for all.
    const std::span<const Literal> settled = knowledge.image.settled_selectors();
    const auto save = [&](std::vector<Literal> literals, const Origin& origin, bool is_lemma) {
        if (!settled.empty() && std::ranges::count(literals, ~settled.back()) == 0) {
            literals.push_back(~settled.back());
        }
        knowledge.lemmas.push_back({std::move(literals), {}, origin, is_lemma});
    };
    for (const Literal fact : trail.facts()) {
        if (!knowledge.image.is_selector(fact)) {
            save({fact}, propagator.trace().of_fact(fact.var()), false);
        }
    }
    for (const auto& clause : propagator.clauses().all()) {
        if (clause->is_lemma) {
            save(clause->literals, clause->origin, true);
        }
    }
    for (BoolVar var = 0; var < trail.boolean_count(); ++var) {
        knowledge.phases.push_back(!trail.saved_phase(var).is_negated());
    }
}

void forget_surplus(Knowledge& knowledge, const Tuning& tuning) {
    const size_t limit = first_lemma_limit(knowledge.image.problem(), tuning);

    // The facts about the problem's own variables cannot outgrow it. Of the rest, the latest stay.
    std::vector<Clause>& lemmas = knowledge.lemmas;
    const auto others =
        std::stable_partition(lemmas.begin(), lemmas.end(), [&](const Clause& lemma) {
            return !lemma.is_lemma && knowledge.image.source_of(lemma.literals[0].var());
        });
    lemmas.erase(others, lemmas.end() - std::min<ptrdiff_t>(lemmas.end() - others,
                                                            static_cast<ptrdiff_t>(limit)));
    constexpr size_t roots_per_lemma = 2;
    constexpr size_t bytes_per_lemma = 512;
    knowledge.sample.forget(roots_per_lemma * limit);
    knowledge.polys.trim(bytes_per_lemma * limit);
}

size_t first_lemma_limit(const Problem& problem, const Tuning& tuning) {
    return std::max<size_t>(tuning.min_lemma_limit, problem.clauses().size() / 3);
}

}  // namespace nlsat_ext
