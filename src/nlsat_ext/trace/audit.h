#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "nlsat_ext/trace/trace.h"

namespace nlsat_ext {

/// Turns a problem and its theory lemmas into standalone SMT-LIB scripts, for another solver to
/// confirm. docs/trust.md describes the format.
class Audit : public TraceListener {
public:
    /// The first line of an audit file.
    static constexpr std::string_view header = "; clause-nlsat audit, format 1\n";

    /// `write` gets one whole record at a time, from any thread.
    explicit Audit(std::function<void(const std::string&)> write) : write_(std::move(write)) {}

    void on_problem(const Problem& problem, std::span<const std::string> names,
                    Budget& budget) override;
    uint64_t on_step(Rule rule, const Claim& claim, std::span<const Origin> premises,
                     Budget& budget) override;

private:
    std::function<void(const std::string&)> write_;
};

}  // namespace nlsat_ext
