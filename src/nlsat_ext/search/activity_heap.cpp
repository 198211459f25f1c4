#include "nlsat_ext/search/activity_heap.h"

namespace nlsat_ext {
namespace {

/// Table I of Wang's paper, for both kinds of variable.
constexpr double activity_decay = 0.95;
constexpr double max_increment = 0x1p300;

}  // namespace

void ActivityHeap::pop() {
    entry(top()).position = absent;
    const AnyVar last = heap_.back();
    heap_.pop_back();
    if (heap_.empty()) {
        return;
    }
    uint32_t position = 0;
    for (uint32_t child = 1; child < heap_.size(); child = 2 * position + 1) {
        if (child + 1 < heap_.size() && precedes(heap_[child + 1], heap_[child])) {
            ++child;
        }
        if (!precedes(heap_[child], last)) {
            break;
        }
        place(heap_[child], position);
        position = child;
    }
    place(last, position);
}

void ActivityHeap::clear() {
    for (; !heap_.empty(); heap_.pop_back()) {
        entry(heap_.back()).position = absent;
    }
}

void ActivityHeap::insert(AnyVar variable) {
    if (entry(variable).position == absent) {
        heap_.push_back(variable);
        sift_up(variable, heap_.size() - 1);
    }
}

double ActivityHeap::activity(AnyVar variable) const {
    return variable.index() < entries_.size() ? entries_[variable.index()].activity : 0;
}

void ActivityHeap::bump(AnyVar variable, double weight) {
    Entry& bumped = entry(variable);
    bumped.activity += weight * increment_;
    if (bumped.position != absent) {
        sift_up(variable, bumped.position);
    }
}

void ActivityHeap::decay() {
    increment_ /= activity_decay;
    if (increment_ > max_increment) {
        for (Entry& scaled : entries_) {
            scaled.activity /= max_increment;
        }
        increment_ /= max_increment;
    }
}

ActivityHeap::Entry& ActivityHeap::entry(AnyVar variable) {
    if (variable.index() >= entries_.size()) {
        entries_.resize(variable.index() + 1);
    }
    return entries_[variable.index()];
}

bool ActivityHeap::precedes(AnyVar a, AnyVar b) const {
    return entries_[a.index()].activity > entries_[b.index()].activity;
}

void ActivityHeap::place(AnyVar variable, uint32_t position) {
    heap_[position] = variable;
    entries_[variable.index()].position = position;
}

void ActivityHeap::sift_up(AnyVar variable, uint32_t position) {
    while (position > 0 && precedes(variable, heap_[(position - 1) / 2])) {
        place(heap_[(position - 1) / 2], position);
        position = (position - 1) / 2;
    }
    place(variable, position);
}

}  // namespace nlsat_ext
