#pragma once

#include "nlsat_ext/engines/cad/equations.h"
#include "nlsat_ext/explain/projection.h"

namespace nlsat_ext {

struct CadInput {
    /// From the base to the variable that is projected first.
    std::vector<NumVar> order;
    /// They keep their signs on each cell.
    std::vector<Poly> polys;
    /// Only the cells on which a variable's equation holds are of interest.
    std::map<NumVar, Equation> equations;
};

/// A cylindrical algebraic decomposition. The constructor projects, and cells are lifted on demand.
class Decomposition {
public:
    /// Calls `work` on a decomposition by the smallest operator: McCallum's with the equations,
    /// then without, then Collins's. If lifting shows that one does not apply, `work` is unwound
    /// and starts again with the next.
    static void build(const CadInput& input, PolyCache& polys, Statistics& statistics,
                      const std::function<void(Decomposition&)>& work);

    /// The sample point of the current cell.
    Sample& sample() { return sample_; }
    /// The projection factors whose latest variable this is.
    const std::vector<Poly>& factors(NumVar var) { return levels_[var].polys; }
    /// Those whose roots cut the stack above the current cell.
    std::vector<Poly> walls_of_stack(NumVar var) { return delineating_polys(levels_[var]); }
    /// Whether an equation has hidden a cell so far.
    bool has_used_equations() const { return has_used_equations_; }

    /// Goes through the stack above the current cell, until `visit` returns true for one. Simple
    /// samples come first: integers, other rationals, then algebraic numbers by degree.
    bool any_cell(NumVar var, const std::function<bool()>& visit);

private:
    struct Level : Projection::Level {
        /// The factors of the equation, if there is one.
        std::optional<std::vector<Poly>> equation{};
    };

    struct Cell {
        Algebraic value;
        bool is_section;
    };

    struct NotWellOriented {};

    Decomposition(const CadInput& input, Operator kind, bool uses_equations, PolyCache& polys,
                  Statistics& statistics);

    void project(const Level& level, Projection& projection);
    std::vector<Cell> stack(NumVar var);
    std::vector<Algebraic> roots_of(const std::vector<Poly>& factors, NumVar var);
    std::vector<Poly> delineating_polys(const Level& level);
    Poly first_living_derivative(const Poly& poly, NumVar var);

    PolyCache& polys_;
    Statistics& statistics_;
    Sample sample_;
    std::map<NumVar, Level> levels_;
    /// Of the current cell.
    uint32_t dimension_ = 0;
    bool has_used_equations_ = false;
};

}  // namespace nlsat_ext
