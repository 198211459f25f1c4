#include "nlsat_ext/schedule/parallel_schedule.h"

#include <cassert>
#include <deque>

#include "nlsat_ext/schedule/schedule.h"
#include "nlsat_ext/schedule/team.h"
#include "nlsat_ext/search/probing.h"
#include "nlsat_ext/search/strategy.h"
#include "nlsat_ext/search/sweep.h"

namespace nlsat_ext {
namespace {

constexpr uint32_t max_threads = 64;
/// It earns most of its ticks itself.
constexpr unsigned sweep_share = 1;

// The parts of the search, which can run side by side.
const EngineSpec main_search_spec{Engine::search, make_main_search, nullptr,
                                  &Statistics::solved_by_search};
const EngineSpec probes_spec{Engine::search, make_probes, nullptr, &Statistics::solved_by_search};
const EngineSpec sweep_spec{Engine::search, make_sweep, nullptr, &Statistics::solved_by_search};

class ParallelSchedule : public Procedure {
public:
    ParallelSchedule(const Problem& problem, const Context& context)
        : problem_(problem),
          advice_(context.options.tuning.max_shared_lemmas, Advice::Reach::all_threads),
          context_(context.with_advice(advice_)),
          thread_count_(std::min(context.options.threads, max_threads)) {}

    std::optional<Answer> advance(Ticks ticks) override {
        if (seats_.empty()) {
            if (std::optional<Answer> answer = try_without_threads()) {
                return answer;
            }
            seat_engines();
        }
        try {
            Team(race_, context_).work(thread_count_, ticks);
        } catch (...) {
            collect_reports();
            throw;
        }
        collect_reports();
        if (race_.failure) {
            std::rethrow_exception(race_.failure);
        }
        if (!race_.outcome) {
            return std::nullopt;
        }
        return race_.outcome->seat->for_host(race_.outcome->answer, context_);
    }

private:
    /// An easy problem is not worth a thread.
    std::optional<Answer> try_without_threads() {
        const Ticks ticks = context_.options.tuning.first_turn;
        std::optional<Answer> answer;
        context_.budget.within(ticks, [&] {
            answer = Entrant({&main_search_spec, full_share}).take_turn(problem_, context_, ticks);
        });
        return answer;
    }

    void seat_engines() {
        std::deque<Seat> seats;
        const auto seat = [&](const EngineShare& engine, uint32_t twin = 0) {
            seats.emplace_back(problem_, context_, engine, context_.options.seed + 1000 * twin);
        };
        for (const EngineShare& engine : chosen_engines(problem_, context_.options)) {
            if (engine.spec->engine != Engine::search) {
                seat(engine);
                continue;
            }
            assert(seats.empty());
            // The parts have more than the whole, which on one thread gains by going first.
            seat({&main_search_spec, engine.share * thread_count_ / 2});
            if (allows_probes(context_.options)) {
                for (uint32_t twin = 0; twin + 1 < thread_count_; ++twin) {
                    seat({&probes_spec, engine.share / 2}, twin);
                }
                if (is_worth_sweeping(problem_, context_.options.tuning)) {
                    seat({&sweep_spec, sweep_share});
                }
            }
        }
        // Copying may be interrupted, and then starts again.
        seats_ = std::move(seats);
        for (Seat& each : seats_) {
            race_.waiting.push_back(&each);
        }
        race_.vital = &seats_.front();
    }

    void collect_reports() {
        for (Seat& seat : seats_) {
            seat.report_to(context_);
        }
    }

    const Problem& problem_;
    Advice advice_;
    Context context_;
    uint32_t thread_count_;
    /// The main search has the first.
    std::deque<Seat> seats_;
    Race race_;
};

}  // namespace

std::unique_ptr<Procedure> make_parallel_schedule(const Problem& problem, const Context& context) {
    return std::make_unique<ParallelSchedule>(problem, context);
}

}  // namespace nlsat_ext
