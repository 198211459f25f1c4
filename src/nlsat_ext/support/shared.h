#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace nlsat_ext {

/// Base of the objects that `Shared` owns.
struct SharedNode {
    uint32_t references = 0;
};

/// A one-word owning pointer with a plain (not atomic) count: a problem and all that is derived
/// from it stay on one thread.
template <typename Node>
class Shared {
public:
    Shared() = default;
    explicit Shared(Node* node) : node_(node) { retain(); }
    Shared(const Shared& other) : node_(other.node_) { retain(); }
    Shared(Shared&& other) noexcept : node_(std::exchange(other.node_, nullptr)) {}

    Shared& operator=(Shared other) noexcept {
        std::swap(node_, other.node_);
        return *this;
    }

    ~Shared() {
        if (node_ != nullptr && --node_->references == 0) {
            destroy(node_);
        }
    }

    Node* operator->() const { return node_; }
    Node* get() const { return node_; }
    Node& operator*() const { return *node_; }
    explicit operator bool() const { return node_ != nullptr; }
    bool operator==(const Shared& other) const = default;

private:
    void retain() {
        if (node_ != nullptr) {
            ++node_->references;
        }
    }

    [[gnu::noinline]] static void destroy(Node* node) { delete node; }

    Node* node_ = nullptr;
};

/// Empties the `premises` of a node in a graph of derivations, where each holds its own node in
/// `member`. A derivation can be millions of steps deep, so this does not recurse.
template <typename Premise, typename Node>
void release_premises(std::vector<Premise>& premises, Shared<Node> Premise::*member) {
    while (!premises.empty()) {
        const Shared<Node> last = std::move(premises.back().*member);
        premises.pop_back();
        if (last->references == 1) {
            std::ranges::move(last->premises, std::back_inserter(premises));
            last->premises.clear();
        }
    }
}

}  // namespace nlsat_ext
