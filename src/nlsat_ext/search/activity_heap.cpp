#include "nlsat_ext/search/activity_heap.h"

namespace nlsat_ext {
namespace {

/// Table I of Wang's paper, for both kinds of variable.
constexpr double activity_decay = 0.95;
constexpr double max_increment = 0x1p300;

}  // namespace

void ActivityHeap::pop() {
    entry(top()).position = absent;
    const Variable last = heap_.back();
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

void ActivityHeap::insert(Variable variable) {
    if (entry(variable).position == absent) {
        heap_.push_back(variable);
        sift_up(variable, heap_.size() - 1);
    }
}

double ActivityHeap::activity(Variable variable) const {
    return variable.index() < entries_.size() ? entries_[variable.index()].activity : 0;
}

void ActivityHeap::bump(Variable variable, double weight) {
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

ActivityHeap::Entry& ActivityHeap::entry(Variable variable) {
    if (variable.index() >= entries_.size()) {
        entries_.resize(variable.index() + 1);
    }
    return entries_[variable.index()];
}

bool ActivityHeap::precedes(Variable a, Variable b) const {
    return entries_[a.index()].activity > entries_[b.index()].activity;
}

void ActivityHeap::place(Variable variable, uint32_t position) {
    heap_[position] = variable;
    entries_[variable.index()].position = position;
}

void ActivityHeap::sift_up(Variable variable, uint32_t position) {
    while (position > 0 && precedes(variable, heap_[(position - 1) / 2])) {
        place(heap_[(position - 1) / 2], position);
        position = (position - 1) / 2;
    }
    place(variable, position);
}

}  // namespace nlsat_ext
