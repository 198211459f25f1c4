#include <benchmark/benchmark.h>

#include <iostream>

#include "kernel.h"

namespace {

void register_side(const std::string& name, const std::function<int64_t()>& compute) {
    benchmark::RegisterBenchmark(name.c_str(), [&compute](benchmark::State& state) {
        while (state.KeepRunning()) {
            benchmark::DoNotOptimize(compute());
        }
    })->Unit(benchmark::kMicrosecond);
}

}  // namespace

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    if (benchmark::ReportUnrecognizedArguments(argc, argv)) {
        return 2;
    }
    memory::initialize(0);
    kernels::Z3Algebra z3;
    const std::vector<std::vector<kernels::Kernel>> groups{root_isolation_kernels(z3),
                                                           sign_kernels(z3), resultant_kernels(z3),
                                                           interval_set_kernels(z3)};
    for (const std::vector<kernels::Kernel>& group : groups) {
        for (const kernels::Kernel& kernel : group) {
            if (kernel.ours() != kernel.z3()) {
                std::cerr << kernel.name << ": our result differs from Z3's\n";
                return 1;
            }
            register_side(kernel.name + "/ours", kernel.ours);
            register_side(kernel.name + "/z3", kernel.z3);
        }
    }
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
    return 0;
}
