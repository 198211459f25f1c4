#include "nlsat_ext/cones/semidefinite.h"

// Only the parts under the Mozilla licence, and the same sizes of blocks on every processor.
#define EIGEN_MPL2_ONLY
#define EIGEN_NO_CPUID
#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>
#include <cmath>

// With N for the sum of the orders, write the solution as X + (u - 1) I. The program is
//
//     maximise u  subject to  A(X) + u A(I) = A(I),  trace(X) / N + u = 2,  X >= 0,  u >= 0,
//
// where u is one more matrix, of order 1. Its dual has a vector y and *slack* matrices S, and an
// evident interior point, so each iterate bounds u from above. The steps follow the direction of
// Helmberg, Kojima and Monteiro, with Mehrotra's predictor and corrector.

namespace nlsat_ext {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;
using Blocks = std::vector<MatrixXd>;

constexpr int max_iterations = 60;
/// Double precision does not get much nearer to the optimum.
constexpr double least_gap = 1e-10;
/// If the iteration stalls, a margin that is not below the negative of this may be zero.
constexpr double singular_tolerance = 1e-4;
constexpr Ticks operations_per_tick = 64;

/// The greatest step, up to 1, that stays well within the cone.
double step_length(const Blocks& from, const Blocks& direction) {
    double least = 0;
    for (size_t b = 0; b < from.size(); ++b) {
        if (from[b].rows() == 1) {
            least = std::min(least, direction[b](0, 0) / from[b](0, 0));
            continue;
        }
        const Eigen::LLT<MatrixXd> factored(from[b]);
        if (factored.info() != Eigen::Success) {
            return 0;
        }
        const MatrixXd half = factored.matrixL().solve(direction[b]).transpose();
        const MatrixXd whole = factored.matrixL().solve(half);
        least =
            std::min(least, Eigen::SelfAdjointEigenSolver<MatrixXd>(whole, Eigen::EigenvaluesOnly)
                                .eigenvalues()[0]);
    }
    constexpr double share = 0.95;
    return least < -share ? share / -least : 1;
}

Blocks moved(Blocks from, double length, const Blocks& direction) {
    for (size_t b = 0; b < from.size(); ++b) {
        from[b] += length * direction[b];
    }
    return from;
}

double inner_product(const Blocks& a, const Blocks& b) {
    double sum = 0;
    for (size_t i = 0; i < a.size(); ++i) {
        sum += a[i].cwiseProduct(b[i]).sum();
    }
    return sum;
}

}  // namespace

class SemidefiniteSearch::InteriorPoint {
public:
    InteriorPoint(std::vector<MatrixUse> unknowns, size_t equations, Budget& budget)
        : uses_(std::move(unknowns)),
          budget_(budget),
          size_(static_cast<Eigen::Index>(equations) + 1) {
        normalise_equations();
        for (const MatrixUse& use : uses_) {
            x_.push_back(MatrixXd::Identity(use.order, use.order));
            order_ += static_cast<double>(use.order);
        }
        right_ = applied_to(x_);
        add_margin();
        for (const MatrixXd& block : x_) {
            s_.push_back(block * 2 / order_);
        }
        x_.push_back(MatrixXd::Ones(1, 1));
        s_.push_back(x_.back());
        dual_objective_ = 4;
        iteration_ticks_ = operations_in_iteration() / operations_per_tick;
    }

    std::optional<Finding> step() {
        budget_.spend(iteration_ticks_);
        const bool has_moved = move();
        const double error = (right_ - applied_to(x_)).lpNorm<Eigen::Infinity>();
        const double bound = has_margin_ ? dual_objective_ - 1 : 0;
        const bool goes_on =
            has_moved && ++iterations_ < max_iterations && inner_product(x_, s_) > least_gap;
        if (margin() > std::max(bound / 8, 1e-7) && error < margin() * (goes_on ? 1e-10 : 1e-4)) {
            return Finding::definite;
        }
        if (!(bound > -1e-7)) {
            return Finding::none;
        }
        if (goes_on) {
            return std::nullopt;
        }
        return margin() > -singular_tolerance && error < singular_tolerance ? Finding::singular
                                                                            : Finding::none;
    }

    void lower_rank(double threshold) {
        budget_.spend(iteration_ticks_);
        if (std::exchange(has_margin_, false)) {
            uses_.pop_back();
            x_.pop_back();
            s_.pop_back();
            right_ = VectorXd::Unit(size_, size_ - 1);
        }
        for (size_t b = 0; b < x_.size(); ++b) {
            const MatrixXd unit = MatrixXd::Identity(x_[b].rows(), x_[b].rows());
            const MatrixXd damped = unit + x_[b] / threshold;
            s_[b] = unit + damped.llt().solve(unit);
            x_[b] = unit;
        }
        iterations_ = 0;
    }

    double margin() const { return has_margin_ ? x_.back()(0, 0) - 1 : 0; }

    size_t unknowns() const { return x_.size() - (has_margin_ ? 1 : 0); }

    std::vector<Eigenpair> spectrum(size_t unknown) const {
        const Ticks order = uses_[unknown].order;
        budget_.spend(32 + 10 * order * order * order / operations_per_tick);
        const Eigen::SelfAdjointEigenSolver<MatrixXd> solver(x_[unknown]);
        std::vector<Eigenpair> pairs;
        for (Eigen::Index i = 0; i < x_[unknown].rows(); ++i) {
            const auto vector = solver.eigenvectors().col(i);
            pairs.push_back({solver.eigenvalues()[i] + std::max(margin(), 0.0),
                             {vector.begin(), vector.end()}});
        }
        return pairs;
    }

private:
    struct Direction {
        Blocks x;
        Blocks s;
        VectorXd y;
    };

    void normalise_equations() {
        VectorXd squares = VectorXd::Zero(size_);
        for (const MatrixUse& use : uses_) {
            for (const MatrixUse::Term& term : use.terms) {
                squares[term.equation] += term.coefficient * term.coefficient;
            }
        }
        for (MatrixUse& use : uses_) {
            budget_.spend(8 * use.terms.size());
            std::ranges::stable_sort(use.terms, {}, &MatrixUse::Term::equation);
            for (MatrixUse::Term& term : use.terms) {
                term.coefficient /= std::sqrt(squares[term.equation]);
            }
        }
    }

    /// The matrix u, and the last equation.
    void add_margin() {
        const auto last = static_cast<uint32_t>(size_ - 1);
        for (MatrixUse& use : uses_) {
            for (uint32_t i = 0; i < use.order; ++i) {
                use.terms.push_back({last, i, i, 1 / order_});
            }
        }
        uses_.push_back({1});
        for (uint32_t equation = 0; equation <= last; ++equation) {
            uses_.back().terms.push_back({equation, 0, 0, equation < last ? right_[equation] : 1});
        }
        right_[last] = 2;
    }

    Ticks operations_in_iteration() const {
        const auto size = static_cast<Ticks>(size_);
        Ticks operations = size * size * size / 4 + 16 * size * size;
        for (const MatrixUse& use : uses_) {
            const Ticks order = use.order;
            const Ticks terms = use.terms.size();
            const Ticks equations = std::min(size, terms);
            operations += 12'000 + 60 * order * order * order + 3 * equations * terms +
                          2 * order * order * std::min(2 * terms, equations * order);
        }
        return operations;
    }

    /// The left sides of the equations.
    VectorXd applied_to(const Blocks& blocks) const {
        VectorXd sides = VectorXd::Zero(size_);
        for (size_t b = 0; b < blocks.size(); ++b) {
            for (const MatrixUse::Term& term : uses_[b].terms) {
                sides[term.equation] += value_of(term, blocks[b]);
            }
        }
        return sides;
    }

    static double value_of(const MatrixUse::Term& term, const MatrixXd& matrix) {
        const double mirrored = term.row == term.column ? 0 : matrix(term.column, term.row);
        return term.coefficient * (matrix(term.row, term.column) + mirrored);
    }

    /// The equations' coefficients, each equation with its weight.
    Blocks combined(const VectorXd& weights) const {
        Blocks blocks;
        for (const MatrixUse& use : uses_) {
            MatrixXd& sum = blocks.emplace_back(MatrixXd::Zero(use.order, use.order));
            for (const auto& [equation, row, column, coefficient] : use.terms) {
                sum(row, column) += coefficient * weights[equation];
                sum(column, row) = sum(row, column);
            }
        }
        return blocks;
    }

    /// The lower half of the matrix with the entries A_j(X A_i / S).
    MatrixXd schur_complement(const Blocks& inverses) const {
        MatrixXd schur = MatrixXd::Zero(size_, size_);
        for (size_t b = 0; b < uses_.size(); ++b) {
            const std::vector<MatrixUse::Term>& terms = uses_[b].terms;
            MatrixXd left = MatrixXd::Zero(x_[b].rows(), x_[b].rows());
            MatrixXd whole = left;
            std::vector<bool> is_used(uses_[b].order);
            for (size_t first = 0, end = 0; first < terms.size(); first = end) {
                const uint32_t equation = terms[first].equation;
                for (; end < terms.size() && terms[end].equation == equation; ++end) {
                    const auto& [same, row, column, coefficient] = terms[end];
                    left.col(column) += coefficient * x_[b].col(row);
                    if (row != column) {
                        left.col(row) += coefficient * x_[b].col(column);
                    }
                    is_used[row] = is_used[column] = true;
                }
                whole.setZero();
                for (Eigen::Index i = 0; i < left.rows(); ++i) {
                    if (is_used[i]) {
                        whole.noalias() += left.col(i) * inverses[b].col(i).transpose();
                        left.col(i).setZero();
                        is_used[i] = false;
                    }
                }
                for (size_t later = first; later < terms.size(); ++later) {
                    schur(terms[later].equation, equation) += value_of(terms[later], whole);
                }
            }
        }
        return schur;
    }

    /// Returns false if rounding errors have ended the progress.
    bool move() {
        Blocks inverses;
        for (const MatrixXd& slack : s_) {
            inverses.push_back(slack.llt().solve(MatrixXd::Identity(slack.rows(), slack.rows())));
        }
        // The equations may depend on each other, which a heavier diagonal makes up for.
        MatrixXd schur = schur_complement(inverses);
        Eigen::LLT<MatrixXd> factored;
        for (const double excess : {1e-14, 1e-12, 1e-9}) {
            schur.diagonal() *= 1 + excess;
            if (factored.compute(schur).info() == Eigen::Success) {
                break;
            }
        }
        if (factored.info() != Eigen::Success) {
            return false;
        }
        Blocks aim = moved(x_, -1, x_);
        const Direction guess = direction(aim, inverses, factored);
        const double gap = inner_product(x_, s_);
        const double left = inner_product(moved(x_, step_length(x_, guess.x), guess.x),
                                          moved(s_, step_length(s_, guess.s), guess.s));
        const double centre = std::pow(left / gap, 2) * gap / (order_ + 1);
        for (size_t b = 0; b < aim.size(); ++b) {
            aim[b] = centre * inverses[b] - guess.x[b] * guess.s[b] * inverses[b];
        }
        const Direction best = direction(aim, inverses, factored);
        if (!best.y.allFinite()) {
            return false;
        }
        const double primal = step_length(x_, best.x);
        const double dual = step_length(s_, best.s);
        x_ = moved(std::move(x_), primal, best.x);
        s_ = moved(std::move(s_), dual, best.s);
        dual_objective_ += dual * right_.dot(best.y);
        return std::max(primal, dual) > 0.01 && std::min(primal, dual) > 0;
    }

    /// Newton's step to where the equations hold, and X + dX = aim - X dS / S. The second round
    /// corrects the rounding errors of the first.
    Direction direction(const Blocks& aim, const Blocks& inverses,
                        const Eigen::LLT<MatrixXd>& schur) const {
        Direction result{aim, {}, VectorXd::Zero(size_)};
        for (int round = 0; round < 2; ++round) {
            const VectorXd change = schur.solve(applied_to(result.x) - right_);
            const Blocks slack = combined(change);
            for (size_t b = 0; b < aim.size(); ++b) {
                const MatrixXd lopsided = result.x[b] - x_[b] * slack[b] * inverses[b];
                result.x[b] = (lopsided + lopsided.transpose()) / 2;
            }
            result.y += change;
        }
        result.x = moved(std::move(result.x), -1, x_);
        result.s = combined(result.y);
        return result;
    }

    std::vector<MatrixUse> uses_;
    Budget& budget_;
    /// The number of equations.
    Eigen::Index size_;
    /// N.
    double order_ = 0;
    VectorXd right_;
    Blocks x_;
    Blocks s_;
    double dual_objective_ = 0;
    /// Whether u is still the last of the matrices.
    bool has_margin_ = true;
    int iterations_ = 0;
    Ticks iteration_ticks_ = 0;
};

SemidefiniteSearch::SemidefiniteSearch(std::vector<MatrixUse> unknowns, size_t equations,
                                       Budget& budget)
    : method_(std::make_unique<InteriorPoint>(std::move(unknowns), equations, budget)) {}

SemidefiniteSearch::~SemidefiniteSearch() = default;

std::optional<SemidefiniteSearch::Finding> SemidefiniteSearch::step() {
    return method_->step();
}

void SemidefiniteSearch::lower_rank(double threshold) {
    method_->lower_rank(threshold);
}

double SemidefiniteSearch::margin() const {
    return method_->margin();
}

Spectra SemidefiniteSearch::spectra() const {
    Spectra all;
    for (size_t unknown = 0; unknown < method_->unknowns(); ++unknown) {
        all.push_back(method_->spectrum(unknown));
    }
    return all;
}

}  // namespace nlsat_ext
