#include "nlsat_ext/support/profile.h"

namespace nlsat_ext {
namespace {

double seconds_of(std::chrono::duration<double> time) {
    return time.count();
}

}  // namespace

Profile::Profile(Budget& budget) : budget_(budget), ticks_at_start_(budget.spent()) {
    assert(budget.profile() == nullptr);
    budget.set_profile(this);
}

void Profile::take_over(Profile& other) {
    assert(other.current_ == &other.whole_);
    current_->add_inner_of(other.whole_);
    other.whole_.inner.clear();
}

std::vector<Profile::Entry> Profile::entries() const {
    assert(current_ == &whole_);
    const Clock::duration time = Clock::now() - start_;
    std::vector<Entry> entries{{"all", seconds_of(time), budget_.spent() - ticks_at_start_}};
    whole_.list_inner("", time / 100, entries);
    return entries;
}

/// The readings at the start are subtracted, and `leave` adds those at the end.
void Profile::enter(std::string_view name) {
    current_ = &current_->within(name);
    current_->time -= Clock::now() - start_;
    current_->ticks -= budget_.spent();
}

void Profile::leave() {
    current_->time += Clock::now() - start_;
    current_->ticks += budget_.spent();
    current_ = current_->outer;
}

Profile::Node& Profile::Node::within(std::string_view activity) {
    const auto known = std::ranges::find(inner, activity, &Node::name);
    return known != inner.end() ? *known : inner.emplace_back(Node{activity, this});
}

void Profile::Node::add_inner_of(const Node& other) {
    for (const Node& theirs : other.inner) {
        Node& own = within(theirs.name);
        own.time += theirs.time;
        own.ticks += theirs.ticks;
        own.add_inner_of(theirs);
    }
}

void Profile::Node::list_inner(const std::string& prefix, Clock::duration least,
                               std::vector<Entry>& entries) const {
    for (const Node& node : inner) {
        if (node.time >= least) {
            const std::string path = prefix + std::string(node.name);
            entries.push_back({path, seconds_of(node.time), node.ticks});
            node.list_inner(path + '/', least, entries);
        }
    }
}

}  // namespace nlsat_ext
