#pragma once

#include <chrono>
#include <list>
#include <string>
#include <string_view>
#include <vector>

#include "nlsat_ext/support/budget.h"

namespace nlsat_ext {

/// Where the time and the ticks of one budget go, for as long as this lives. Activities nest, and
/// the figures of each include those within it.
class Profile {
public:
    struct Entry {
        /// The nested activities, joined by slashes.
        std::string path;
        double seconds;
        Ticks ticks;
    };

    explicit Profile(Budget& budget);
    Profile(const Profile&) = delete;
    Profile& operator=(const Profile&) = delete;
    ~Profile() { budget_.set_profile(nullptr); }

    /// Counts what another thread has done as part of the activity in progress.
    void take_over(Profile& other);
    /// First the whole, as "all". Then each activity that took at least a hundredth of that, before
    /// those within it.
    std::vector<Entry> entries() const;

private:
    friend class Activity;
    using Clock = std::chrono::steady_clock;

    struct Node {
        std::string_view name;
        Node* outer = nullptr;
        Clock::duration time{};
        Ticks ticks = 0;
        std::list<Node> inner{};

        Node& within(std::string_view activity);
        void add_inner_of(const Node& other);
        void list_inner(const std::string& prefix, Clock::duration least,
                        std::vector<Entry>& entries) const;
    };

    void enter(std::string_view name);
    void leave();

    Budget& budget_;
    Clock::time_point start_ = Clock::now();
    Ticks ticks_at_start_;
    Node whole_;
    Node* current_ = &whole_;
};

/// Names the work that is done while it lives. Without a profile it costs next to nothing.
class Activity {
public:
    /// The name is a literal.
    Activity(const Budget& budget, const char* name) : profile_(budget.profile()) {
        if (profile_ != nullptr) [[unlikely]] {
            profile_->enter(name);
        }
    }
    Activity(const Activity&) = delete;
    Activity& operator=(const Activity&) = delete;
    ~Activity() {
        if (profile_ != nullptr) [[unlikely]] {
            profile_->leave();
        }
    }

private:
    Profile* profile_;
};

}  // namespace nlsat_ext
