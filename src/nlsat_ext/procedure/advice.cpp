#include "nlsat_ext/procedure/advice.h"

#include <algorithm>

namespace nlsat_ext {

void Advice::add(SharedLemma lemma, Reader& author) {
    if (lemma.origin && reach_ == Reach::all_threads) {
        return;
    }
    const std::scoped_lock lock(mutex_);
    if (entries_.size() >= capacity_) {
        make_room();
    }
    const uint64_t number = ++last_lemma_;
    author.author = author.author == 0 ? number : author.author;
    if (author.last_read + 1 == number) {
        author.last_read = number;
    }
    if (lemma.size() == 1) {
        last_fact_ = number;
    }
    entries_.push_back({number, author.author, std::make_shared<SharedLemma>(std::move(lemma))});
}

std::shared_ptr<const SharedLemma> Advice::read(Reader& reader) const {
    const std::scoped_lock lock(mutex_);
    const auto next = std::find_if(
        std::ranges::upper_bound(entries_, reader.last_read, {}, &Entry::number), entries_.end(),
        [&](const Entry& entry) { return entry.author != reader.author; });
    reader.last_read = next == entries_.end() ? last_lemma_.load() : next->number;
    return next == entries_.end() ? nullptr : next->lemma;
}

void Advice::leave_hints(Hints hints) {
    const std::scoped_lock lock(mutex_);
    hints_ = std::move(hints);
}

std::optional<Hints> Advice::take_hints() {
    const std::scoped_lock lock(mutex_);
    return std::exchange(hints_, std::nullopt);
}

/// The shorter half stays. Among lemmas of one length, the later ones do.
void Advice::make_room() {
    std::ranges::reverse(entries_);
    std::ranges::stable_sort(entries_, {}, [](const Entry& entry) { return entry.lemma->size(); });
    entries_.resize(capacity_ / 2);
    std::ranges::sort(entries_, {}, &Entry::number);
}

}  // namespace nlsat_ext
