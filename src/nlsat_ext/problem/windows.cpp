#include "nlsat_ext/problem/windows.h"

#include <array>

#include "nlsat_ext/algebraic/simple_value.h"
#include "nlsat_ext/problem/shifted_form.h"
#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {
namespace {

/// Few squares and cubes exist modulo these.
constexpr std::array small_moduli{2, 4, 3, 8, 9, 5, 7, 16, 13};

}  // namespace

bool is_integral(const Atom& atom, const Problem& problem) {
    return atom.poly && !atom.is_root() && problem.are_integers(atom.poly.variables());
}

std::optional<Integer> Window::first() const {
    return values.is_empty() ? Integer(0) : integers_in(values[0]).first;
}

std::optional<Integer> Window::length() const {
    const std::optional<Integer> last =
        values.is_empty() ? Integer(0) : integers_in(values[values.size() - 1]).last;
    return first() && last ? std::optional(*last - *first() + 1) : std::nullopt;
}

Windows windows_of(const Problem& problem, Budget& budget) {
    Windows windows;
    for (size_t position = 0; position < problem.clauses().size(); ++position) {
        const std::vector<Literal>& clause = problem.clauses()[position];
        if (clause.size() == 1 && is_integral(problem.atoms()[clause[0].var()], problem)) {
            const Atom& atom = problem.atoms()[clause[0].var()];
            const ShiftedForm form(atom.poly, problem.store(), budget);
            Window& window = windows[form.varying];
            window.values =
                window.values.intersect(where_holds(atom.relation_in(clause[0]), form.signs));
            window.origin = joined(window.origin, problem.origin(position));
        }
    }
    return windows;
}

/// A remainder has a window, and its divisor as a coefficient.
std::vector<Integer> moduli_for(const Windows& windows, const Tuning& tuning) {
    std::vector<Integer> own;
    for (const auto& [poly, window] : windows) {
        const Integer length = window.length().value_or(0);
        for (size_t term = 0; term < poly->size(); ++term) {
            if (abs(poly->coefficient(term)) >= length && length > 1 &&
                abs(poly->coefficient(term)) <= length + 1) {
                own.push_back(abs(poly->coefficient(term)));
            }
        }
    }
    sort_without_repeats(own);
    std::vector<Integer> moduli(own.rbegin(), own.rend());
    moduli.resize(std::min<size_t>(moduli.size(), tuning.max_own_moduli));
    for (const int value : small_moduli) {
        if (!std::binary_search(own.begin(), own.end(), Integer(value))) {
            moduli.emplace_back(value);
        }
    }
    return moduli;
}

}  // namespace nlsat_ext
