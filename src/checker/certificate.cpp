#include "checker/certificate.h"

#include <deque>

#include "checker/refutation.h"
#include "checker/terms/operators.h"
#include "checker/text/errors.h"

namespace checker {
namespace {

constexpr int32_t format_version = 1;

/// The lines between `(check NUMBER ANSWER)` and `(end)`.
struct Part {
    size_t check;
    std::string_view answer;
    /// Stands before the first of them.
    SexprReader reader;
    size_t lines = 0;
};

/// Runs over the whole text before any step is checked, so that a damaged one is refused at once.
std::deque<Part> parts_of(std::string_view certificate) {
    SexprReader reader(certificate);
    const Sexpr header = reader.is_at_end() ? Sexpr() : reader.next();
    if (!header.begins_with("clause-nlsat-certificate")) {
        throw Unreadable("it does not begin with (clause-nlsat-certificate 1)");
    }
    if (header.sized(2)[1].integer() != format_version) {
        throw Unreadable("it has the format " + header[1].excerpt() +
                         ", and this checker reads format " + std::to_string(format_version));
    }
    std::deque<Part> parts;
    do {
        const Sexpr start = reader.next();
        const int32_t earlier = parts.empty() ? 0 : static_cast<int32_t>(parts.back().check);
        if (!start.begins_with("check") || start.sized(3)[1].integer() <= earlier ||
            !(start[2].is_symbol("sat") || start[2].is_symbol("unsat"))) {
            start.expected("(check NUMBER sat) or (check NUMBER unsat), with a rising number");
        }
        Part part{static_cast<size_t>(start[1].integer()), start[2].text, reader};
        Sexpr line = reader.next();
        for (; !line.begins_with("end"); line = reader.next()) {
            ++part.lines;
        }
        if (!line.rest(1).empty()) {
            line.expected("(end)");
        }
        parts.push_back(part);
    } while (!reader.is_at_end());
    return parts;
}

class Verification {
public:
    Verification(const Script& script, const Observer& observer, const std::deque<Part>& parts)
        : script_(script), observer_(observer) {
        for (const Part& part : parts) {
            lines_ += part.lines;
        }
    }

    void check(Part part) {
        located([&] { return "check " + std::to_string(part.check); },
                [&] { part.answer == "sat" ? check_model(part) : check_refutation(part); });
        observer_.on_verified(part.check, part.answer);
    }

private:
    void check_refutation(Part& part) {
        Refutation refutation(script_);
        for (size_t i = 0; i < part.lines; ++i) {
            refutation.check(part.reader.next());
            observer_.on_progress(++lines_done_, lines_);
        }
        require(refutation.is_complete(), "no step has the empty clause");
    }

    void check_model(Part& part) {
        std::deque<Sexpr> lines;
        Signature definitions;
        for (size_t i = 0; i < part.lines; ++i) {
            if (!lines.emplace_back(part.reader.next()).begins_with("define-fun")) {
                lines.back().expected("(define-fun ...)");
            }
            definitions.declare(lines.back(), i);
        }
        Model model(definitions);
        TermReader terms(script_.signature(), model);
        for (const auto& [formula, position] : script_.assertions()) {
            if (as_sort(Sort::boolean, terms.read(*formula, position), *formula).literal !=
                true_literal) {
                throw Rejected("the model falsifies the assertion in line " +
                               std::to_string(formula->line));
            }
        }
        observer_.on_progress(lines_done_ += part.lines, lines_);
    }

    const Script& script_;
    const Observer& observer_;
    size_t lines_ = 0;
    size_t lines_done_ = 0;
};

}  // namespace

void verify(std::string_view script, std::string_view certificate, const Observer& observer) {
    const auto in_problem = [] { return std::string("the problem"); };
    std::deque<Part> parts = located([] { return std::string("the certificate"); },
                                     [&] { return parts_of(certificate); });
    Script commands = located(in_problem, [&] { return Script(script); });
    Verification verification(commands, observer, parts);
    size_t first_without_part = 0;
    for (size_t check = 1; located(in_problem, [&] { return commands.advance(); }); ++check) {
        if (!parts.empty() && parts.front().check == check) {
            verification.check(parts.front());
            parts.pop_front();
        } else if (first_without_part == 0) {
            first_without_part = check;
        }
    }
    if (!parts.empty()) {
        throw Rejected("the problem has no check " + std::to_string(parts.front().check));
    }
    if (first_without_part != 0) {
        throw Rejected("check " + std::to_string(first_without_part) +
                       ": the certificate has no part for it");
    }
}

}  // namespace checker
