#include "nlsat_ext/certify/term_writer.h"

namespace nlsat_ext {
namespace {

std::string mention(uint32_t number) {
    return std::string("#").append(std::to_string(number));
}

std::string raised(std::string base, uint32_t exponent) {
    return exponent == 1 ? base : call("^", {std::move(base), std::to_string(exponent)});
}

}  // namespace

TermWriter::TermWriter(const TermGraph& terms, std::string& lines, Budget& budget)
    : terms_(terms),
      atoms_(terms.language().atoms()),
      lines_(lines),
      budget_(budget),
      numerics_(terms.language().numeric_count()),
      booleans_(atoms_.size()) {}

std::string TermWriter::in_clause(Literal literal) {
    const int64_t number = number_of({false, literal.var()});
    return std::to_string(literal.is_negated() ? -number : number);
}

std::string TermWriter::variable(NumVar var) {
    return mention(number_of({true, var}));
}

std::string TermWriter::power(const Poly& base, uint32_t exponent) {
    if (base->size() <= 1 && base.total_degree() <= 1) {
        return raised(expanded(*base), exponent);
    }
    if (!polys_.contains(base)) {
        polys_[base] = add_line("term", {expanded(*base)});
    }
    return raised(mention(polys_.at(base)), exponent);
}

std::string TermWriter::term(const TermGraph::Term& operand) {
    if (const auto* literal = std::get_if<Literal>(&operand)) {
        const std::string positive = mention(number_of({false, literal->var()}));
        return literal->is_negated() ? call("not", {positive}) : positive;
    }
    const auto& [numerator, denominator] = std::get<Fraction>(operand);
    return denominator.is_one() ? expanded(numerator)
                                : call("/", {expanded(numerator), denominator.to_string()});
}

const TermGraph::Definition* TermWriter::definition_of(Item item) const {
    return item.is_numeric ? &terms_.definition_of_numeric(item.var)
                           : terms_.definition_of_boolean(item.var);
}

/// Terms can be very deep, so those below are written first, without recursion.
uint32_t TermWriter::number_of(Item root) {
    for (std::vector<Item> pending{root}; known_number(root) == 0;) {
        const Item item = pending.back();
        const size_t waiting = pending.size();
        if (known_number(item) != 0) {
            pending.pop_back();
        } else if (push_unwritten_parts(item, pending); pending.size() == waiting) {
            known_number(item) = write(item);
        }
    }
    return known_number(root);
}

void TermWriter::push_unwritten_parts(Item item, std::vector<Item>& pending) {
    const auto push = [&](Item part) {
        if (known_number(part) == 0) {
            pending.push_back(part);
        }
    };
    const auto push_variables = [&](const Polynomial& polynomial) {
        for (const NumVar var : polynomial.variables()) {
            push({true, var});
        }
    };
    if (const TermGraph::Definition* definition = definition_of(item)) {
        for (const TermGraph::Term& operand : definition->operands) {
            const auto* literal = std::get_if<Literal>(&operand);
            literal != nullptr ? push({false, literal->var()})
                               : push_variables(std::get<Fraction>(operand).numerator);
        }
    } else if (atoms_.is_atom(item.var)) {
        push_variables(*atoms_[item.var].poly);
    }
}

uint32_t TermWriter::write(Item item) {
    if (const TermGraph::Definition* definition = definition_of(item)) {
        Texts operands;
        for (const TermGraph::Term& operand : definition->operands) {
            operands.push_back(term(operand));
        }
        if (definition->function == "name") {
            return add_line("name", std::move(operands));
        }
        return add_line("term", {operands.empty() ? definition->function
                                                  : call(definition->function, operands)});
    }
    if (!atoms_.is_atom(item.var)) {
        return add_line("term", {"true"});
    }
    const Atom& atom = atoms_[item.var];
    if (atom.is_root()) {
        return add_line("root", {symbol_of(atom.relation), variable(atom.root_var),
                                 power(atom.poly), std::to_string(atom.root_index)});
    }
    return add_line("term", {call(symbol_of(atom.relation), {power(atom.poly), "0"})});
}

std::string TermWriter::expanded(const Polynomial& polynomial) {
    budget_.spend(8 * polynomial.copy_ticks());
    Texts summands;
    for (size_t term = 0; term < polynomial.size(); ++term) {
        Texts factors;
        if (!polynomial.coefficient(term).is_one()) {
            factors.push_back(polynomial.coefficient(term).to_string());
        }
        for (const auto& [var, exponent] : polynomial.monomial(term)) {
            factors.push_back(raised(variable(var), exponent));
        }
        summands.push_back(fold("*", std::move(factors), "1"));
    }
    return fold("+", std::move(summands), "0");
}

uint32_t TermWriter::add_line(const char* keyword, Texts rest) {
    rest.insert(rest.begin(), std::to_string(++count_));
    lines_.append(call(keyword, std::move(rest))) += '\n';
    return count_;
}

}  // namespace nlsat_ext
