#pragma once

#include <optional>

#include "nlsat_ext/support/profile.h"

namespace clause_nlsat {

/// Under `-v:2`, prints at the end of its life where the time has gone, however the work ended.
class VerboseProfile {
public:
    explicit VerboseProfile(nlsat_ext::Budget& budget);
    ~VerboseProfile();

private:
    std::optional<nlsat_ext::Profile> profile_;
};

}  // namespace clause_nlsat
