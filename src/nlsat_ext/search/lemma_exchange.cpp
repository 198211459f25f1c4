#include "nlsat_ext/search/lemma_exchange.h"

namespace nlsat_ext {

void LemmaExchange::offer(std::span<const Literal> lemma, const Origin& origin) {
    if (advice_ == nullptr || !has_audience_ || lemma.size() > tuning_.max_shared_literals) {
        return;
    }
    const ProblemImage& image = knowledge_.image;
    SharedLemma shared{.origin = origin};
    for (const Literal literal : lemma) {
        const Atom& atom = image.atoms()[literal.var()];
        if (const std::optional<BoolVar> source = image.source_of(literal.var())) {
            shared.literals.push_back(literal.with_image(Literal(*source)));
        } else if (atom.poly && !atom.is_root() && atom.poly->size() <= tuning_.max_shared_terms) {
            budget_.spend(atom.poly->copy_ticks());
            shared.comparisons.push_back({*atom.poly, atom.relation_in(literal)});
        } else {
            return;
        }
    }
    advice_->add(std::move(shared), knowledge_.reader);
}

void LemmaExchange::receive() {
    ProblemImage& image = knowledge_.image;
    while (const std::shared_ptr<const SharedLemma> shared = advice_->read(knowledge_.reader)) {
        Clause lemma{.literals = {}, .variables = {}, .origin = shared->origin, .is_lemma = true};
        for (const Literal literal : shared->literals) {
            lemma.literals.push_back(image.of(literal));
        }
        for (const auto& [polynomial, relation] : shared->comparisons) {
            budget_.spend(8 + polynomial.copy_ticks());
            lemma.literals.push_back(
                image.atoms().sign_literal(image.problem().store().intern(polynomial), relation));
        }
        ++statistics_.shared_lemmas;
        knowledge_.lemmas.push_back(std::move(lemma));
    }
}

}  // namespace nlsat_ext
