#include "nlsat_ext/engines/bitblast/bitblast.h"

#include <algorithm>

#include "nlsat_ext/engines/bitblast/exact_encoding.h"
#include "nlsat_ext/procedure/repeated_attempts.h"
#include "nlsat_ext/support/turns.h"

namespace nlsat_ext {
namespace {

/// Enough for every bound that a double holds.
constexpr size_t full_width = 1100;

/// Tries ever wider encodings, until one has a model or covers all proven bounds.
///
/// Refuting a narrow encoding can be hard, and proves nothing. So if all variables are bounded, the
/// encoding of full width, which decides the problem, takes turns with the growing ones.
class BitBlasting : public RepeatedAttempts {
public:
    BitBlasting(const Problem& problem, const Context& context, size_t max_width)
        : RepeatedAttempts(context),
          problem_(problem),
          context_(context),

          max_width_(std::min<size_t>(
              max_width, problem.has_integers() ? full_width : tuning().max_width_for_reals)) {}

private:
    struct Lane {
        size_t width;
        /// Made at its first turn.
        std::unique_ptr<ExactEncoding> encoding{};
    };

    std::optional<Answer> attempt(Ticks ticks) override {
        if (context_.backend == nullptr) {
            return Answer::unknown(needs_sat_solver);
        }
        if (!ranges_) {
            ranges_ = ranges_by_clauses(problem_, context_.budget);
        }
        if (!turns_ && is_past_easy_widths() && max_width_ == full_width && are_all_bounded()) {
            turns_.emplace(context_.budget, std::max(ticks / 2, tuning().first_turn),
                           Growth::doubling);
            turns_->join(&full_);
            turns_->join(&growing_);
        }
        if (!turns_) {
            return grow(ticks);
        }
        try {
            return turns_->take([&](Lane* lane, Ticks turn) {
                const Ticks allowed = std::min(turn, ticks);
                return lane == &full_ ? check(full_, allowed) : grow(allowed);
            });
        } catch (const GiveUp&) {
            if (turns_->last_taker() != &full_) {
                throw;
            }
            // The full width is past a size limit, which narrower ones need not be.
            turns_->dismiss_last();
            full_.encoding.reset();
            return std::nullopt;
        }
    }

    /// Most models are found in a few bits and at once, and then the full width is never built.
    bool is_past_easy_widths() const {
        return growing_.width > tuning().max_easy_width || growing_.encoding != nullptr;
    }

    bool are_all_bounded() const {
        return std::ranges::all_of(*ranges_, [](const ProvenRange& proven) {
            return proven.integers().first && proven.integers().last;
        });
    }

    /// Goes on with the growing encoding, and widens it by a quarter once it has no model.
    std::optional<Answer> grow(Ticks ticks) {
        std::optional<Answer> answer = check(growing_, ticks);
        if (answer && answer->status == Status::unknown && growing_.width < max_width_) {
            growing_ = {growing_.width + 1 + growing_.width / 4};
            return std::nullopt;
        }
        return answer;
    }

    /// Gives `unknown` for an encoding that has no model, but leaves out some values.
    std::optional<Answer> check(Lane& lane, Ticks ticks) {
        // The end of a turn may have unwound its construction.
        if (!lane.encoding || !lane.encoding->is_whole()) {
            lane.encoding.reset();
            lane.encoding =
                std::make_unique<ExactEncoding>(problem_, context_, *ranges_, lane.width);
        }
        ExactEncoding& encoding = *lane.encoding;
        const Status status = encoding.check(ticks);
        if (status != Status::unsat) {
            return status == Status::sat ? std::optional(Answer::sat(encoding.model()))
                                         : std::nullopt;
        }
        if (!encoding.is_complete()) {
            return Answer::unknown(
                "incomplete: bit-blasting found no model, and its widths cover no proven bounds");
        }
        Origin used = sharpened(encoding.refutation(), [&](Ticks allowed) {
            return ExactEncoding(problem_, context_, *ranges_, lane.width)
                .sharp_refutation(allowed);
        });
        return Answer::unsat(
            context_.trace.record_refutation(Rule::bit_blasting, problem_, std::move(used)));
    }

    const Problem& problem_;
    Context context_;

    size_t max_width_;
    std::optional<std::vector<ProvenRange>> ranges_;
    Lane growing_{1};
    Lane full_{full_width};
    /// Once both lanes are in use.
    std::optional<Turns<Lane*>> turns_;
};

}  // namespace

std::unique_ptr<Procedure> make_bitblast(const Problem& problem, const Context& context,
                                         size_t max_width) {
    return std::make_unique<BitBlasting>(problem, context, max_width);
}

}  // namespace nlsat_ext
