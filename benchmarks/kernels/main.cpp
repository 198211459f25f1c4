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

std::vector<std::vector<kernels::Kernel>> make_kernels(const std::vector<std::string>& files,
                                                       kernels::Z3Algebra& z3) {
    if (files.empty()) {
        return {root_isolation_kernels(z3), sign_kernels(z3), resultant_kernels(z3),
                interval_set_kernels(z3)};
    }
    return {recorded_kernels(files, z3)};
}

}  // namespace

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    memory::initialize(0);
    kernels::Z3Algebra z3;
    std::vector<std::vector<kernels::Kernel>> groups;
    try {
        groups = make_kernels({argv + 1, argv + argc}, z3);
    } catch (const std::runtime_error& error) {
        std::cerr << "error: " << error.what() << '\n';
        return 2;
    }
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
