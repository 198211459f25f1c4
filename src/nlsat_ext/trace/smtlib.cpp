#include "nlsat_ext/trace/smtlib.h"

#include <set>

#include "nlsat_ext/algebraic/simple_value.h"
#include "nlsat_ext/support/sexpr_text.h"

namespace nlsat_ext {
namespace {

std::string numeral(const Rational& value) {
    std::string text = abs(value.numerator()).to_string() + ".0";
    if (!value.is_integer()) {
        text = call("/", {text, numeral(value.denominator())});
    }
    return value.sign() < 0 ? call("-", {text}) : text;
}

class ScriptWriter {
public:
    ScriptWriter(const AtomTable& atoms, const std::function<Domain(NumVar)>& domain_of,
                 Budget& budget)
        : atoms_(atoms), domain_of_(domain_of), budget_(budget) {}

    void add(std::span<const Literal> clause) {
        Texts disjuncts;
        for (const Literal literal : clause) {
            const std::string positive = formula(literal.var());
            disjuncts.push_back(literal.is_negated() ? call("not", {positive}) : positive);
        }
        assert_that(fold("or", disjuncts, "false"));
    }

    std::string script() const {
        const std::string logic =
            std::string(has_quantifier_ ? "" : "QF_") + (has_integer_ ? "NIRA" : "NRA");
        return call("set-logic", {logic}) + '\n' + declarations_ + assertions_ + "(check-sat)\n";
    }

private:
    void assert_that(const std::string& formula) {
        assertions_ += call("assert", {formula}) + '\n';
    }

    /// Returns whether the name is new.
    bool declare(const std::string& name, const char* sort) {
        const bool is_new = declared_.insert(name).second;
        if (is_new) {
            declarations_ += call("declare-const", {name, sort}) + '\n';
        }
        return is_new;
    }

    std::string numeric(NumVar var) {
        const std::string name = 'x' + std::to_string(var);
        const bool is_integer = domain_of_(var) == Domain::integer;
        has_integer_ = has_integer_ || is_integer;
        declare(name, is_integer ? "Int" : "Real");
        return is_integer ? call("to_real", {name}) : name;
    }

    /// With `replacement` in the place of the variable `replaced`.
    std::string term(const Polynomial& polynomial, NumVar replaced = no_var,
                     const std::string& replacement = "") {
        Texts summands;
        for (size_t position = 0; position < polynomial.size(); ++position) {
            Texts factors;
            if (!polynomial.coefficient(position).is_one()) {
                factors.push_back(numeral(polynomial.coefficient(position)));
            }
            for (const auto& [var, exponent] : polynomial.monomial(position)) {
                factors.insert(factors.end(), exponent,
                               var == replaced ? replacement : numeric(var));
            }
            budget_.spend(16 * factors.size());
            summands.push_back(fold("*", factors, "1.0"));
        }
        return fold("+", summands, "0.0");
    }

    std::string formula(BoolVar var) {
        if (!atoms_.is_atom(var)) {
            std::string name = 'b' + std::to_string(var);
            declare(name, "Bool");
            return name;
        }
        const Atom& atom = atoms_[var];
        if (!atom.is_root()) {
            return call(symbol_of(atom.relation), {term(*atom.poly), "0.0"});
        }
        return atom.poly.variables().size() == 1 ? constant_root(atom, 'r' + std::to_string(var))
                                                 : moving_root(atom);
    }

    std::string is_root(const Atom& atom, const std::string& value) {
        return call("=", {term(*atom.poly, atom.root_var, value), "0.0"});
    }

    /// The root is the only one between two rationals.
    std::string constant_root(const Atom& atom, const std::string& root) {
        const std::vector<Algebraic> roots =
            isolate_roots(atom.poly->to_univariate(), budget_).roots;
        const size_t index = atom.root_index;
        if (index > roots.size()) {
            return "false";
        }
        if (declare(root, "Real")) {
            assert_that(is_root(atom, root));
            if (index > 1) {
                const Rational below = simple_between(roots[index - 2], roots[index - 1]);
                assert_that(call(">", {root, numeral(below)}));
            }
            if (index < roots.size()) {
                const Rational above = simple_between(roots[index - 1], roots[index]);
                assert_that(call("<", {root, numeral(above)}));
            }
        }
        return call(symbol_of(atom.relation), {numeric(atom.root_var), root});
    }

    /// There are roots y1 < ... < yk, and no other up to yk.
    std::string moving_root(const Atom& atom) {
        has_quantifier_ = true;
        std::string bindings;
        Texts facts;
        Texts is_listed;
        std::string last;
        for (uint32_t index = 1; index <= atom.root_index; ++index) {
            const std::string root = 'y' + std::to_string(index);
            bindings += call(root, {"Real"});
            facts.push_back(is_root(atom, root));
            if (index > 1) {
                facts.push_back(call("<", {last, root}));
            }
            is_listed.push_back(call("=", {"y", root}));
            last = root;
        }
        const std::string is_lower_root = call("and", {is_root(atom, "y"), call("<", {"y", last})});
        facts.push_back(call(
            "forall", {"((y Real))", call("=>", {is_lower_root, fold("or", is_listed, "false")})}));
        facts.push_back(call(symbol_of(atom.relation), {numeric(atom.root_var), last}));
        return call("exists", {'(' + bindings + ')', call("and", facts)});
    }

    const AtomTable& atoms_;
    const std::function<Domain(NumVar)>& domain_of_;
    Budget& budget_;
    std::set<std::string> declared_;
    std::string declarations_;
    std::string assertions_;
    bool has_quantifier_ = false;
    bool has_integer_ = false;
};

}  // namespace

std::string smtlib_script(std::span<const std::vector<Literal>> clauses, const AtomTable& atoms,
                          const std::function<Domain(NumVar)>& domain_of, Budget& budget) {
    ScriptWriter writer(atoms, domain_of, budget);
    for (const std::vector<Literal>& clause : clauses) {
        writer.add(clause);
    }
    return writer.script();
}

}  // namespace nlsat_ext
