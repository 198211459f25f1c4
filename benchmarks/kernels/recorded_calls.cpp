#include <map>

#include "kernel.h"
#include "math/polynomial/polynomial_var2value.h"
#include "nlsat_ext/algebraic/roots_at.h"
#include "nlsat_ext/algebraic/sign_at.h"
#include "nlsat_ext/poly/resultant.h"
#include "recording.h"
#include "util/cancel_eh.h"
#include "util/scoped_timer.h"

namespace kernels {
namespace {

using nlsat_ext::NumVar;
using nlsat_ext::Polynomial;
using Z3Point = polynomial::simple_var2value<algebraic_numbers::manager>;

/// A call that takes Z3 longer is left out. That is to its advantage.
constexpr unsigned max_milliseconds = 100;

std::shared_ptr<Z3Point> convert_point(const Evaluation& call, Z3Algebra& z3) {
    nlsat_ext::Budget budget;
    auto point = std::make_shared<Z3Point>(z3.numbers);
    for (NumVar var = 0; var < call.var; ++var) {
        const nlsat_ext::Algebraic& value = call.point[var];
        const Polynomial defining = value.is_rational()
                                        ? Polynomial::variable(0) * value.rational().denominator() -
                                              Polynomial(value.rational().numerator())
                                        : Polynomial(value.defining_polynomial(), 0);
        scoped_anum root(z3.numbers);
        z3.numbers.mk_root(z3.convert(defining),
                           value.is_rational() ? 1 : root_index(value, budget), root);
        point->push_back(var, root);
    }
    return point;
}

Kernel sign_call(const Evaluation& call, Z3Algebra& z3) {
    return {"",
            [call, budget = nlsat_ext::Budget()]() mutable {
                return nlsat_ext::sign_at(call.polynomial, call.point, budget);
            },
            [&z3, input = z3.convert(call.polynomial), point = convert_point(call, z3)] {
                return static_cast<int>(z3.numbers.eval_sign_at(input, *point));
            }};
}

/// Both sides find the signs between the roots too.
Kernel roots_call(const Evaluation& call, Z3Algebra& z3) {
    return {"",
            [call, budget = nlsat_ext::Budget()]() mutable {
                return std::ssize(roots_at(call.polynomial, call.var, call.point, budget).roots);
            },
            [&z3, input = z3.convert(call.polynomial), point = convert_point(call, z3)] {
                scoped_anum_vector roots(z3.numbers);
                svector<sign> signs;
                z3.numbers.isolate_roots(input, *point, roots, signs);
                return roots.size();
            }};
}

/// Z3's nlsat takes its resultants from the chain of principal coefficients, which skips zeros.
Kernel resultant_call(const Elimination& call, Z3Algebra& z3) {
    nlsat_ext::Budget setup;
    const bool is_zero = resultant(call.first, call.second, call.var, setup).is_zero();
    return {
        "",
        [call, budget = nlsat_ext::Budget()]() mutable {
            return resultant(call.first, call.second, call.var, budget).size();
        },
        [&z3, is_zero, var = call.var, a = z3.convert(call.first), b = z3.convert(call.second)] {
            polynomial_ref_vector chain(z3.polynomials);
            z3.polynomials.psc_chain(a, b, var, chain);
            return is_zero ? 0 : polynomial::manager::size(chain.get(0));
        }};
}

/// One kernel that makes all the calls. Its digest is the sum of theirs.
template <typename Call, typename Make>
void add_batch(const std::string& name, const std::vector<Call>& calls, Make make, Z3Algebra& z3,
               std::vector<Kernel>& batches) {
    const auto kept = std::make_shared<std::vector<Kernel>>();
    for (const Call& call : calls) {
        try {
            cancel_eh<reslimit> cancel(z3.limit);
            const scoped_timer timer(max_milliseconds, &cancel);
            Kernel kernel = make(call, z3);
            kernel.z3();
            kept->push_back(std::move(kernel));
        } catch (const z3_exception&) {
            continue;
        }
    }
    const auto sum_of = [kept](std::function<int64_t()> Kernel::*side) {
        return [kept, side] {
            int64_t sum = 0;
            for (const Kernel& kernel : *kept) {
                sum += (kernel.*side)();
            }
            return sum;
        };
    };
    if (!kept->empty()) {
        const std::string count =
            std::to_string(kept->size()) + "_of_" + std::to_string(calls.size());
        batches.push_back({name + '/' + count, sum_of(&Kernel::ours), sum_of(&Kernel::z3)});
    }
}

}  // namespace

std::vector<Kernel> recorded_kernels(const std::vector<std::string>& files, Z3Algebra& z3) {
    std::map<std::string, Recording> by_folder;
    for (const std::string& file : files) {
        record(file, by_folder[std::filesystem::absolute(file).parent_path().filename()]);
    }
    std::vector<Kernel> batches;
    for (const auto& [folder, recording] : by_folder) {
        add_batch("root_isolation/" + folder, recording.roots, roots_call, z3, batches);
        add_batch("sign_at_point/" + folder, recording.signs, sign_call, z3, batches);
        add_batch("resultant/" + folder, recording.resultants, resultant_call, z3, batches);
    }
    return batches;
}

}  // namespace kernels
