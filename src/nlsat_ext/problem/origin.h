#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <unordered_set>
#include <vector>

#include "nlsat_ext/support/shared.h"

namespace nlsat_ext {

/// The caller's name for a clause that may be in an unsat core.
using Label = uint32_t;
/// In increasing order.
using Labels = std::vector<Label>;

/// What a clause was derived from, as a node in a graph of derivations. A step costs the same
/// however much lies behind it, and a derivation is freed with the last clause that it led to.
///
/// The empty origin rests on nothing that anyone will ask about, so a run without labels makes no
/// nodes.
class Origin {
public:
    Origin() = default;

    static Origin labelled(Label label);
    /// A leaf that its maker can find again with `leaves_used`.
    static Origin marker();
    /// A marker for a guess that steers the work, and so must be known in full as soon as there is
    /// a refutation.
    static Origin guess();
    /// Rests on all the premises. `step` is the number that a listener to the trace gave it, or 0.
    static Origin of(std::vector<Origin> premises, uint64_t step = 0);

    explicit operator bool() const { return static_cast<bool>(node_); }
    bool operator==(const Origin& other) const = default;
    /// Of the address, so nothing may depend on the order of a table of origins.
    size_t hash() const { return reinterpret_cast<size_t>(node_.get()) / alignof(Node); }

    /// The labels that it rests on: for a refutation, the unsat core.
    Labels labels() const;
    /// The positions of those leaves that it rests on.
    std::vector<size_t> leaves_used(std::span<const Origin> leaves) const;
    bool rests_on_guess() const { return node_ && node_->rests_on_guess; }
    /// Its own number, or 0.
    uint64_t step() const { return node_ ? node_->step : 0; }
    /// The numbered steps that it consists of: its own, or else the nearest behind it.
    std::vector<uint64_t> steps() const;

private:
    struct Node : SharedNode {
        ~Node();

        bool rests_on_guess = false;
        std::optional<Label> label;
        uint64_t step = 0;
        std::vector<Origin> premises;
    };

    /// Shows each node once, and goes behind those for which `visit` returns true.
    template <typename Visit>
    std::unordered_set<const Node*> walk(Visit visit) const;

    Shared<Node> node_;
};

Origin joined(const Origin& a, const Origin& b);

}  // namespace nlsat_ext
