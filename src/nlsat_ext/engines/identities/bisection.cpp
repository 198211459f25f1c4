#include "nlsat_ext/engines/identities/bisection.h"

namespace nlsat_ext {
namespace {

// The cuts come in rounds. Only generators with the same parent are compared, and the larger
// becomes a child of the smaller, so a round sorts them. That is a barycentric subdivision, which
// shrinks the angles at a vertex as well as the edges. It is the "successive difference
// substitution" of Yang.
class BisectionChooser {
public:
    explicit BisectionChooser(Part& part)
        : generators_(part.frame.generators),
          size_(generators_.size()),
          merits_(size_ * size_),
          is_relevant_(part.frame.blocks) {
        for (const Obstacle& obstacle : part.obstacles) {
            heed(obstacle.form);
        }
    }

    /// Whether some obstacle may fail on the whole part.
    bool has_candidate() const { return has_candidate_; }

    std::optional<Bisection> choose() {
        std::optional<Bisection> cut = best_in_round();
        if (!cut) {
            for (Frame::Generator& generator : generators_) {
                generator.parent.reset();
            }
            cut = best_in_round();
        }
        return cut ? std::optional(weighted(*cut)) : std::nullopt;
    }

private:
    /// A cut helps with a positive term that has both its generators, unless the form holds at a
    /// vertex.
    void heed(const BernsteinForm& form) {
        std::vector<size_t> merits(merits_.size());
        std::vector<size_t> support;
        bool holds_at_vertex = false;
        for (const BernsteinForm::Term& term : form.terms()) {
            bool is_vertex = term.coefficient.sign() > 0;
            support.clear();
            for (size_t i = 0; i < size_; ++i) {
                if (form.exponent(term, i) == 0) {
                    continue;
                }
                is_relevant_[generators_[i].block] = true;
                for (const size_t earlier : support) {
                    if (term.coefficient.sign() > 0 &&
                        generators_[earlier].block == generators_[i].block) {
                        merits[earlier * size_ + i] +=
                            std::min(form.exponent(term, earlier), form.exponent(term, i));
                        is_vertex = false;
                    }
                }
                support.push_back(i);
            }
            holds_at_vertex = holds_at_vertex || is_vertex;
        }
        if (!holds_at_vertex) {
            has_candidate_ = true;
            std::ranges::transform(merits_, merits, merits_.begin(), std::plus());
        }
    }

    std::optional<Bisection> best_in_round() const {
        const bool has_merits = std::ranges::max(merits_) > 0;
        std::optional<Bisection> best;
        for (size_t i = 0; i < size_; ++i) {
            for (size_t j = i + 1; j < size_; ++j) {
                const size_t merit = merits_[i * size_ + j];
                if (generators_[i].block == generators_[j].block &&
                    generators_[i].parent == generators_[j].parent &&
                    (has_merits ? merit > 0 : is_relevant_[generators_[i].block]) &&
                    (!best || merit > merits_[best->first * size_ + best->second])) {
                    best = {i, j};
                }
            }
        }
        return best;
    }

    /// An interval is cut at the simplest number in its middle half. Any other edge is cut at the
    /// sum of its vertices, as in Farey's sequences, but faster where that would creep towards one
    /// end.
    Bisection weighted(const Bisection& cut) const {
        const Frame::Generator& first = generators_[cut.first];
        const Frame::Generator& second = generators_[cut.second];
        const auto is_end = [](const Frame::Generator& each) {
            const Poly& poly = each.statement.poly();
            return each.is_finite && poly.total_degree() == 1 && poly.variables().size() == 1;
        };
        if (is_end(first) && is_end(second) &&
            std::ranges::count(generators_, first.block, &Frame::Generator::block) == 2) {
            const Rational from = root_of(first.value);
            const Rational quarter = (root_of(second.value) - from) / 4;
            const Rational point = simplest_from(std::min(from + quarter, from + quarter * 3),
                                                 std::max(from + quarter, from + quarter * 3));
            const Rational ratio = value_at(point, first.value) / value_at(point, second.value);
            return {cut.first, cut.second, ratio.numerator(), ratio.denominator()};
        }
        const auto weight = [](double own, double other) {
            return static_cast<int64_t>(std::clamp(other / own / 3, 1.0, 1e6));
        };
        return {cut.first, cut.second, weight(first.mass, second.mass),
                weight(second.mass, first.mass)};
    }

    /// These two are for a x + b.
    static Rational root_of(const Fraction& line) {
        const Polynomial& top = line.numerator;
        return {top.size() == 1 ? 0 : -top.coefficient(1), top.coefficient(0)};
    }
    static Rational value_at(const Rational& point, const Fraction& line) {
        return (point - root_of(line)) * Rational(line.numerator.coefficient(0), line.denominator);
    }

    std::vector<Frame::Generator>& generators_;
    size_t size_;
    /// By pair of generators.
    std::vector<size_t> merits_;
    /// By block.
    std::vector<bool> is_relevant_;
    bool has_candidate_ = false;
};

}  // namespace

std::optional<Bisection> next_bisection(Part& part) {
    BisectionChooser chooser(part);
    return part.obstacles.size() == 1 && !chooser.has_candidate() ? std::nullopt : chooser.choose();
}

}  // namespace nlsat_ext
