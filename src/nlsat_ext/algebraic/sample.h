#pragma once

#include <unordered_map>
#include <vector>

#include "nlsat_ext/algebraic/point.h"
#include "nlsat_ext/algebraic/root_isolation.h"
#include "nlsat_ext/poly/poly_store.h"
#include "nlsat_ext/support/hash.h"

namespace nlsat_ext {

/// Numeric variables assigned one after another, with the signs and roots of polynomials there.
///
/// A logical clock advances only when a variable gets a value other than its last. What was
/// computed at some time is therefore still right while none of its variables changed later,
/// however often they were unassigned in between.
class Sample {
public:
    using Time = uint64_t;

    /// Sees each sign that is asked for, with `no_var`, and each root isolation that is not cached.
    using Observer = std::function<void(const Polynomial&, NumVar, const Point&)>;

    Sample(size_t dimension, Budget& budget);

    void observe(Observer observer) { observer_ = std::move(observer); }

    /// Makes room for at least so many variables.
    void grow(size_t dimension);
    /// Sets the last value of an unassigned variable.
    void remember(NumVar var, Algebraic value);
    /// No variable has a last value any more.
    void forget_values();

    void push(NumVar var, Algebraic value);
    /// Unassigns the latest variable.
    void pop();

    /// The number of assigned variables.
    size_t depth() const { return order_.size(); }
    /// The assigned variables, from the first.
    const std::vector<NumVar>& order() const { return order_; }
    bool is_assigned(NumVar var) const { return position_[var] != unassigned; }
    /// From 0 in the order of assignment; above all those for an unassigned variable.
    uint32_t position(NumVar var) const { return position_[var]; }
    /// An unassigned variable of a non-constant polynomial, or else the one assigned last.
    NumVar latest(const Poly& poly) const;
    /// Holds the last value of an unassigned variable too.
    const Point& point() const { return point_; }

    /// Starts at 1.
    Time now() const { return now_; }
    /// Whether a result for `poly` from the time `computed` holds, whatever became of `ignored`.
    bool is_current(const Poly& poly, Time computed, NumVar ignored = no_var) const;

    /// Each variable is assigned, or has a last value.
    int sign(const Poly& poly);
    /// Each other variable is assigned, or has a last value. The result is valid until the next
    /// `push` or `forget`.
    const SignTable& roots(const Poly& poly, NumVar var);
    /// Drops the cached results if there are more than `max_entries`.
    void forget(size_t max_entries = 100'000);

private:
    static constexpr uint32_t unassigned = UINT32_MAX;

    template <typename Value>
    struct Timed {
        Value value{};
        Time computed = 0;
    };

    int irrational_sign(const Poly& poly);

    Budget& budget_;
    Observer observer_;
    Point point_;
    std::vector<NumVar> order_;
    std::vector<uint32_t> position_;
    std::vector<Time> changed_;
    Time now_ = 1;
    std::unordered_map<PolyInVar, Timed<SignTable>, MemberHash> roots_;
    /// Only for points with an irrational coordinate, where a zero is costly to confirm.
    std::unordered_map<Poly, Timed<int>, MemberHash> signs_;
};

}  // namespace nlsat_ext
