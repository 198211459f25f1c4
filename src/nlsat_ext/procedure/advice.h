#pragma once

#include <atomic>
#include <memory>
#include <mutex>
#include <optional>
#include <vector>

#include "nlsat_ext/problem/comparison.h"
#include "nlsat_ext/problem/problem.h"

namespace nlsat_ext {

/// A point that may be close to a model.
struct Hints {
    std::vector<double> numbers{};
    /// Values this near are as good.
    double tolerance = 0;
    /// By Boolean variable. Entries for atoms mean nothing.
    std::vector<bool> booleans{};
};

/// A clause that follows from a problem. Every copy of the problem can read it.
struct SharedLemma {
    /// Those of its literals that the problem has.
    std::vector<Literal> literals{};
    /// The others. Each polynomial is as in an `Atom`.
    std::vector<Comparison> comparisons{};
    Origin origin{};

    size_t size() const { return literals.size() + comparisons.size(); }
};

/// What the procedures on one problem leave for the searches on it.
class Advice {
public:
    enum class Reach {
        one_thread,
        /// Each has its own copy of the problem. An origin belongs to one of those, so a lemma that
        /// has one is not passed on.
        all_threads,
    };

    /// How far one procedure has read.
    struct Reader {
        /// Lemmas are numbered from 1.
        uint64_t last_read = 0;
        /// 0 until it has added a lemma.
        uint64_t author = 0;
    };

    /// It keeps about this many lemmas.
    explicit Advice(size_t capacity, Reach reach = Reach::one_thread)
        : capacity_(capacity), reach_(reach) {}

    /// An author who has read all others has read this one too.
    void add(SharedLemma lemma, Reader& author);
    bool has_unread_lemma(const Reader& reader) const { return reader.last_read < last_lemma_; }
    /// Whether a lemma of one literal is unread.
    bool has_unread_fact(const Reader& reader) const { return reader.last_read < last_fact_; }
    /// The next lemma that is not the reader's own, or null.
    std::shared_ptr<const SharedLemma> read(Reader& reader) const;

    /// They replace those that nobody has taken.
    void leave_hints(Hints hints);
    std::optional<Hints> take_hints();

private:
    struct Entry {
        uint64_t number;
        uint64_t author;
        std::shared_ptr<const SharedLemma> lemma;
    };

    void make_room();

    size_t capacity_;
    Reach reach_;
    mutable std::mutex mutex_;
    std::vector<Entry> entries_;
    std::atomic<uint64_t> last_lemma_ = 0;
    std::atomic<uint64_t> last_fact_ = 0;
    std::optional<Hints> hints_;
};

}  // namespace nlsat_ext
