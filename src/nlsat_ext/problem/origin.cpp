#include "nlsat_ext/problem/origin.h"

#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {

Origin Origin::marker() {
    Origin leaf;
    leaf.node_ = Shared(new Node);
    return leaf;
}

Origin Origin::labelled(Label label) {
    Origin leaf = marker();
    leaf.node_->label = label;
    return leaf;
}

Origin Origin::guess() {
    Origin leaf = marker();
    leaf.node_->rests_on_guess = true;
    return leaf;
}

Origin Origin::of(std::vector<Origin> premises, uint64_t step) {
    std::erase(premises, Origin());
    premises.erase(std::unique(premises.begin(), premises.end()), premises.end());
    if (step == 0 && premises.size() <= 1) {
        return premises.empty() ? Origin() : std::move(premises.front());
    }
    Origin derived = marker();
    derived.node_->step = step;
    derived.node_->rests_on_guess = std::ranges::any_of(premises, &Origin::rests_on_guess);
    derived.node_->premises = std::move(premises);
    return derived;
}

template <typename Visit>
std::unordered_set<const Origin::Node*> Origin::walk(Visit visit) const {
    std::unordered_set<const Node*> seen;
    for (std::vector<const Origin*> pending{this}; !pending.empty();) {
        const Node* node = pending.back()->node_.get();
        pending.pop_back();
        if (node != nullptr && seen.insert(node).second && visit(*node)) {
            for (const Origin& premise : node->premises) {
                pending.push_back(&premise);
            }
        }
    }
    return seen;
}

Labels Origin::labels() const {
    Labels found;
    walk([&](const Node& node) {
        if (node.label) {
            found.push_back(*node.label);
        }
        return true;
    });
    sort_without_repeats(found);
    return found;
}

std::vector<size_t> Origin::leaves_used(std::span<const Origin> leaves) const {
    const std::unordered_set<const Node*> reached = walk([](const Node&) { return true; });
    std::vector<size_t> used;
    for (size_t position = 0; position < leaves.size(); ++position) {
        if (reached.contains(leaves[position].node_.get())) {
            used.push_back(position);
        }
    }
    return used;
}

std::vector<uint64_t> Origin::steps() const {
    std::vector<uint64_t> found;
    walk([&](const Node& node) {
        if (node.step != 0) {
            found.push_back(node.step);
        }
        return node.step == 0;
    });
    return found;
}

Origin::Node::~Node() {
    release_premises(premises, &Origin::node_);
}

Origin joined(const Origin& a, const Origin& b) {
    return a && b ? Origin::of({a, b}) : (a ? a : b);
}

}  // namespace nlsat_ext
