#include "tactic/host/verbose_profile.h"

#include <iomanip>
#include <sstream>

#include "util/util.h"

namespace clause_nlsat {
namespace {

constexpr unsigned profile_verbosity = 2;

}  // namespace

VerboseProfile::VerboseProfile(nlsat_ext::Budget& budget) {
    if (get_verbosity_level() >= profile_verbosity) {
        profile_.emplace(budget);
    }
}

VerboseProfile::~VerboseProfile() {
    if (!profile_) {
        return;
    }
    std::ostringstream lines;
    lines << std::fixed << std::setprecision(3);
    for (const auto& [path, seconds, ticks] : profile_->entries()) {
        lines << "(clause-nlsat :seconds " << std::setw(7) << seconds << " :ticks " << std::setw(11)
              << ticks << " :in " << path << ")\n";
    }
    IF_VERBOSE(profile_verbosity, verbose_stream() << lines.str());
}

}  // namespace clause_nlsat
