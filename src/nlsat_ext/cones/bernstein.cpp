#include "nlsat_ext/cones/bernstein.h"

#include <bit>

#include "nlsat_ext/cones/span.h"

namespace nlsat_ext {
namespace {

/// While the variables are being replaced, the generators are numbered from here.
constexpr NumVar first_generator = NumVar{1} << 30;

/// The member 0 of the span is the number 1, and the generators follow.
Polynomial in_generators(const Span::Reduction& reduction) {
    ensure(reduction.rest.is_zero(), "the generators are no coordinates");
    Polynomial sum;
    for (const auto& [member, weight] : reduction.weights) {
        sum =
            sum + Polynomial::variable(first_generator + member - 1, member == 0 ? 0 : 1) * weight;
    }
    return sum;
}

/// The parts by what their degree in these generators lacks from the highest.
std::vector<Polynomial> by_missing_degree(const Polynomial& polynomial, NumVar first, NumVar end) {
    std::vector<Polynomial> parts(1);
    for (size_t term = 0; term < polynomial.size(); ++term) {
        uint32_t degree = 0;
        for (const auto& [var, exponent] : polynomial.monomial(term)) {
            degree += var >= first && var < end ? exponent : 0;
        }
        parts.resize(std::max<size_t>(parts.size(), degree + 1));
        parts[degree].append(polynomial.coefficient(term), polynomial.monomial(term));
    }
    std::ranges::reverse(parts);
    return parts;
}

}  // namespace

FormInGenerators::FormInGenerators(const Polynomial& polynomial, const GeneratorBlocks& blocks,
                                   Budget& budget)
    : form(polynomial) {
    Span span(budget);
    span.add(Polynomial(1));
    // By block: a combination of its generators and a constant that is zero.
    std::vector<Polynomial> relations;
    NumVar next = first_generator;
    for (const std::vector<Polynomial>& block : blocks) {
        for (const Polynomial& generator : block) {
            if (const Span::Reduction known = span.reduce(generator); known.rest.is_zero()) {
                relations.push_back(Polynomial::variable(next) * known.scale -
                                    in_generators(known));
            }
            span.add(generator);
            ++next;
        }
    }
    for (const NumVar var : polynomial.variables()) {
        const uint32_t stride = span.reduce(Polynomial::variable(var)).rest.is_zero() ? 1 : 2;
        const Span::Reduction value = span.reduce(Polynomial::variable(var, stride));
        std::vector<Polynomial> parts;
        const std::vector<Polynomial> all = form.coefficients_in(var);
        for (size_t exponent = 0; exponent < all.size(); ++exponent) {
            ensure(exponent % stride == 0 || all[exponent].is_zero(), "a square has an odd power");
            if (exponent % stride == 0) {
                parts.push_back(all[exponent]);
            }
        }
        form = at_quotient(parts, in_generators(value), value.scale, budget);
        scale *= pow(value.scale, parts.size() - 1);
    }
    next = first_generator;
    for (size_t block = 0; block < blocks.size(); next += blocks[block++].size()) {
        const Polynomial& relation = relations.at(block);
        const Integer& constant = relation.coefficient(relation.size() - 1);
        const Polynomial one = (Polynomial(constant) - relation) * constant.sign();
        const std::vector<Polynomial> parts =
            by_missing_degree(form, next, next + blocks[block].size());
        const auto degree = static_cast<uint32_t>(parts.size() - 1);
        form = at_quotient(parts, one, abs(constant), budget);
        unit = multiply(unit, pow(one, degree, budget), budget);
        unit_scale *= pow(abs(constant), degree);
    }
    scale *= unit_scale;
    for (Polynomial* each : {&form, &unit}) {
        each->rename([](NumVar var) { return var - first_generator; });
    }
}

BernsteinForm::BernsteinForm(const Polynomial& form, size_t generators)
    : width_(std::bit_width(form.total_degree() | 1U)) {
    if (width_ * generators > 8 * sizeof(Exponents)) {
        throw GiveUp("a form has too many generators");
    }
    for (size_t term = 0; term < form.size(); ++term) {
        Exponents exponents = 0;
        for (const auto& [generator, exponent] : form.monomial(term)) {
            exponents += one_of(generator) * exponent;
        }
        terms_.push_back({exponents, form.coefficient(term)});
    }
}

// The old generators are fixed + other * moved, and own * moved, in terms of the new ones. That is
// a Taylor shift along each *line*: the terms that differ only in these two exponents.
BernsteinForm BernsteinForm::with_vertex_moved(size_t moved, const Integer& own, size_t fixed,
                                               const Integer& other, Budget& budget) const {
    const Exponents stride = one_of(fixed) - one_of(moved);
    std::vector<std::pair<Exponents, const Term*>> by_line;
    budget.spend(16 + 4 * terms_.size());
    for (const Term& term : terms_) {
        by_line.emplace_back(term.exponents - stride * exponent(term, fixed), &term);
    }
    std::ranges::sort(by_line, {}, [](const auto& each) { return each.first; });
    BernsteinForm result(width_);
    std::vector<Integer> line;
    for (auto each = by_line.begin(); each != by_line.end();) {
        const Exponents start = each->first;
        size_t bits = 0;
        for (line.clear(); each != by_line.end() && each->first == start; ++each) {
            const Term& term = *each->second;
            line.resize(std::max<size_t>(line.size(), exponent(term, fixed) + 1));
            Integer& place = line[exponent(term, fixed)];
            place = own.is_one() ? term.coefficient
                                 : term.coefficient * pow(own, exponent(term, moved));
            bits = std::max(bits, place.bits());
        }
        budget.spend(line.size() * (line.size() + 3) * (bits < 56 ? 1 : 4 * sum_ticks(bits)) / 4);
        for (size_t done = 0; done + 1 < line.size(); ++done) {
            for (size_t k = line.size() - 1; k > done; --k) {
                other.is_one() ? void(line[k - 1] += line[k])
                               : line[k - 1].add_product(line[k], other);
            }
        }
        for (size_t k = 0; k < line.size(); ++k) {
            if (!line[k].is_zero()) {
                result.terms_.push_back({start + stride * k, std::move(line[k])});
            }
        }
    }
    return result;
}

}  // namespace nlsat_ext
