#pragma once

#include <unordered_map>
#include <vector>

#include "nlsat_ext/poly/polynomial.h"
#include "nlsat_ext/support/shared.h"

namespace nlsat_ext {

class PolyStore;

/// An interned polynomial: one word, compared by identity. It is freed with its last handle.
class Poly {
public:
    Poly() = default;

    const Polynomial& operator*() const { return node_->polynomial; }
    const Polynomial* operator->() const { return &node_->polynomial; }
    explicit operator bool() const { return static_cast<bool>(node_); }
    bool operator==(const Poly& other) const = default;

    /// Increases with the time of creation, and is never reused.
    uint64_t serial() const { return node_->serial; }
    size_t hash() const { return node_->hash; }
    /// In increasing order.
    const std::vector<NumVar>& variables() const { return node_->variables; }
    uint32_t degree(NumVar var) const;
    uint32_t total_degree() const { return node_->total_degree; }

private:
    friend class PolyStore;

    struct Node : SharedNode {
        Node(PolyStore& owner, Polynomial value, size_t value_hash);
        Node(const Node&) = delete;
        Node& operator=(const Node&) = delete;
        ~Node();

        uint32_t total_degree;
        std::vector<NumVar> variables;
        Polynomial polynomial;
        /// Parallel to `variables`.
        std::vector<uint32_t> degrees;
        size_t hash;
        uint64_t serial;
        PolyStore& store;
    };

    explicit Poly(Node* node) : node_(node) {}

    Shared<Node> node_;
};

/// Interns polynomials in a form that no variable order affects. It must outlive its handles.
class PolyStore {
public:
    PolyStore();
    PolyStore(const PolyStore&) = delete;
    PolyStore& operator=(const PolyStore&) = delete;

    Poly intern(Polynomial polynomial);
    /// The number of live polynomials.
    size_t size() const { return nodes_.size(); }

private:
    friend class Poly;

    std::unordered_multimap<size_t, Poly::Node*> nodes_;
    uint64_t next_serial_ = 0;
};

/// A polynomial with a chosen main variable, as the key of a cache.
struct PolyInVar {
    Poly poly;
    NumVar var;

    bool operator==(const PolyInVar& other) const = default;
    size_t hash() const { return poly.hash() + var; }
};

}  // namespace nlsat_ext
