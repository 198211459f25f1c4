#pragma once

#include "nlsat_ext/procedure/procedure.h"
#include "nlsat_ext/search/knowledge.h"
#include "nlsat_ext/search/strategy.h"

namespace nlsat_ext {

/// Passes short lemmas between one search and the others on its problem, through the advice.
/// Searches in different orders learn different things, and none has to learn them again.
///
/// A lemma with a root atom stays at home, since it is of no use in another order.
class LemmaExchange {
public:
    LemmaExchange(const Context& context, Knowledge& knowledge)
        : advice_(context.advice),
          has_audience_(allows_probes(context.options)),
          tuning_(context.options.tuning),
          budget_(context.budget),
          statistics_(context.statistics),
          knowledge_(knowledge) {}

    void offer(std::span<const Literal> lemma, const Origin& origin);

    bool has_news() const { return is_open() && advice_->has_unread_lemma(knowledge_.reader); }
    /// Those are worth a restart.
    bool has_new_facts() const { return is_open() && advice_->has_unread_fact(knowledge_.reader); }
    /// Appends the news to the lemmas that wait to be loaded.
    void receive();

private:
    /// Termination needs an end to the atoms that come from outside.
    bool is_open() const {
        return advice_ != nullptr && knowledge_.conflicts < tuning_.freeze_after;
    }

    Advice* advice_;
    bool has_audience_;
    const Tuning& tuning_;
    Budget& budget_;
    Statistics& statistics_;
    Knowledge& knowledge_;
};

}  // namespace nlsat_ext
