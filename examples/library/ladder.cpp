// The engine without Z3. A ladder of length 4 leans against a wall, and touches the corner of a
// unit box that stands there. How high does it reach?
#include <clause_nlsat/solver.h>

#include <iostream>

int main() {
    clause_nlsat::Solver solver;
    const clause_nlsat::Term foot = solver.real();
    const clause_nlsat::Term height = solver.real();
    solver.add(foot * foot + height * height == 16);
    solver.add((foot - 1) * (height - 1) == 1);
    solver.add(foot > 0);
    solver.add(height > foot);

    const clause_nlsat::Result result = solver.check();
    if (result.status() != clause_nlsat::Status::sat) {
        std::cout << "no model " << result.reason() << '\n';
        return 1;
    }
    // The value is exact, so it has as many digits as we ask for.
    const clause_nlsat::Number reach = result.value(height);
    std::cout << reach.to_string() << '\n' << reach.to_decimal(30) << '\n';
}
