#include "nlsat_ext/schedule/parallel_schedule.h"

#include <deque>
#include <thread>

#include "nlsat_ext/schedule/schedule.h"
#include "nlsat_ext/support/rounding.h"

namespace nlsat_ext {
namespace {

constexpr uint32_t max_threads = 64;

std::vector<EngineShare> search_alone() {
    return {{&engine_table().front(), full_share}};
}

/// All that one further thread touches. Reference counts are not atomic, so it shares no number,
/// polynomial or budget with another.
class Helper {
public:
    Helper(const Problem& problem, const Context& host, const std::vector<EngineShare>& engines,
           uint32_t number)
        : options_(host.options),
          copy_(Transformed::detached(problem, host.budget)),
          context_{options_,     budget_, statistics_, Trace(host.trace.listener(), budget_),
                   host.backend, host.log},
          searches_(engines.empty()) {
        options_.seed += 1000 * number;
        schedule_.emplace(copy_.problem(), context_, searches_ ? search_alone() : engines);
    }

    void run(std::atomic<bool>& stop) {
        const StandardRounding rounding;
        release_numbers_at_thread_exit();
        try {
            budget_.until(stop, [&] {
                work();
                if (answer_) {
                    stop = true;
                }
            });
        } catch (...) {
            failure_ = std::current_exception();
            stop = true;
        }
    }

    /// After the thread has ended: hands its counts on, and its answer if it has one.
    std::optional<Answer> collect(const Context& host) {
        host.statistics += std::exchange(statistics_, {});
        if (failure_) {
            std::rethrow_exception(failure_);
        }
        return answer_ ? std::optional(restored(*answer_, copy_, host.budget)) : std::nullopt;
    }

private:
    void work() {
        while (schedule_ && !answer_) {
            Answer answer = schedule_->finish();
            if (answer.status != Status::unknown) {
                answer_ = std::move(answer);
            } else if (std::exchange(searches_, true)) {
                schedule_.reset();
            } else {
                schedule_.emplace(copy_.problem(), context_, search_alone());
            }
        }
    }

    Options options_;
    Budget budget_;
    Statistics statistics_;
    Transformed copy_;
    Context context_;
    bool searches_;
    std::optional<Schedule> schedule_;
    std::optional<Answer> answer_;
    std::exception_ptr failure_;
};

/// Stops and joins the threads, however the calling one leaves its work.
class Team {
public:
    explicit Team(Backend* backend) : backend_(backend) {}
    Team(const Team&) = delete;
    Team& operator=(const Team&) = delete;

    ~Team() {
        stop_ = true;
        set_interrupted(true);
        threads_.clear();
        set_interrupted(false);
    }

    void start(Helper& helper) {
        threads_.emplace_back([this, &helper] { helper.run(stop_); });
    }
    const std::atomic<bool>& stop() const { return stop_; }

private:
    void set_interrupted(bool interrupted) {
        if (backend_ != nullptr) {
            backend_->set_interrupted(interrupted);
        }
    }

    Backend* backend_;
    std::atomic<bool> stop_ = false;
    std::vector<std::jthread> threads_;
};

class ParallelSchedule : public Procedure {
public:
    ParallelSchedule(const Problem& problem, const Context& context)
        : problem_(problem), context_(context), search_(problem, context, search_alone()) {}

    std::optional<Answer> advance(Ticks ticks) override {
        if (helpers_.empty()) {
            // An easy problem is not worth a thread.
            if (std::optional<Answer> answer = search_.advance(1)) {
                return answer;
            }
            deal_engines();
        }
        std::optional<Answer> answer;
        {
            Team team(context_.backend);
            for (Helper& helper : helpers_) {
                team.start(helper);
            }
            context_.budget.until(team.stop(), [&] { answer = search_.advance(ticks); });
        }
        for (Helper& helper : helpers_) {
            std::optional<Answer> found = helper.collect(context_);
            if (found && (!answer || answer->status == Status::unknown)) {
                answer = std::move(found);
            }
        }
        return answer;
    }

private:
    void deal_engines() {
        const std::vector<EngineShare> engines = chosen_engines(problem_, context_.options);
        const uint32_t count = std::min(context_.options.threads, max_threads) - 1;
        for (uint32_t number = 1; number <= count; ++number) {
            std::vector<EngineShare> own;
            for (size_t position = number; position < engines.size(); position += count) {
                own.push_back(engines[position]);
            }
            helpers_.emplace_back(problem_, context_, own, number);
        }
    }

    const Problem& problem_;
    Context context_;
    Schedule search_;
    std::deque<Helper> helpers_;
};

}  // namespace

std::unique_ptr<Procedure> make_parallel_schedule(const Problem& problem, const Context& context) {
    return std::make_unique<ParallelSchedule>(problem, context);
}

}  // namespace nlsat_ext
