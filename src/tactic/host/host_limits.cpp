#include "tactic/host/host_limits.h"

#include <malloc.h>
#include <sys/resource.h>

#include <chrono>
#include <climits>

#include "tactic/tactic_exception.h"

namespace clause_nlsat {
namespace {

/// Z3 counts only what its own allocator hands out. The growth of the C heap shows GMP's and
/// FLINT's memory too, and needs no hook in the host's process.
class MemoryWatch {
public:
    explicit MemoryWatch(size_t max_bytes) : max_bytes_(max_bytes) {
        // GMP aborts when an allocation fails, so the work stops well before the system refuses.
        rlimit address_space{};
        if (getrlimit(RLIMIT_AS, &address_space) == 0 && address_space.rlim_cur != RLIM_INFINITY) {
            max_bytes_ = std::min<size_t>(max_bytes_, address_space.rlim_cur / 2);
        }
        if (std::min(max_bytes_, global_max_bytes()) < no_limit) {
            z3_bytes_at_start_ = memory::get_allocation_size();
            heap_bytes_at_start_ = heap_bytes();
            next_look_ = Clock::now();
        }
    }

    void check() {
        if (next_look_ == Clock::time_point::max() || Clock::now() < next_look_) {
            return;
        }
        const Clock::time_point start = Clock::now();
        const size_t growth = std::max(heap_bytes(), heap_bytes_at_start_) - heap_bytes_at_start_;
        // Measuring walks the free lists, so it is kept to a small share of the time.
        next_look_ = start + std::max<Clock::duration>(interval, 20 * (Clock::now() - start));
        if (z3_bytes_at_start_ + growth > global_max_bytes()) {
            // Z3 enforces its global limit in its own way: an exit or an exception.
            memory::deallocate(memory::allocate(growth));
        }
        if (z3_bytes_at_start_ + growth > max_bytes_) {
            throw tactic_exception(TACTIC_MAX_MEMORY_MSG);
        }
    }

private:
    using Clock = std::chrono::steady_clock;
    static constexpr std::chrono::milliseconds interval{2};
    static constexpr size_t no_limit = size_t{1} << 48;

    static size_t global_max_bytes() {
        return memory::get_max_size() == 0 ? no_limit : memory::get_max_size();
    }

    static size_t heap_bytes() {
        const struct mallinfo2 heap = mallinfo2();
        return heap.uordblks + heap.hblkhd;
    }

    size_t max_bytes_;
    size_t z3_bytes_at_start_ = 0;
    size_t heap_bytes_at_start_ = 0;
    Clock::time_point next_look_ = Clock::time_point::max();
};

}  // namespace

nlsat_ext::Budget::Monitor host_monitor(ast_manager& manager, size_t max_memory_bytes,
                                        nlsat_ext::Statistics& statistics) {
    return [&manager, &statistics,
            memory = MemoryWatch(max_memory_bytes)](nlsat_ext::Ticks ticks) mutable {
        statistics.ticks += ticks;
        const auto units = std::min<nlsat_ext::Ticks>(ticks / ticks_per_resource_unit, UINT_MAX);
        if (!manager.limit().inc(static_cast<unsigned>(units))) {
            throw tactic_exception(manager.limit().get_cancel_msg());
        }
        memory.check();
    };
}

}  // namespace clause_nlsat
