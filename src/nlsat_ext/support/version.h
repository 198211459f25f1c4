#pragma once

namespace nlsat_ext {

/// The release of clause-nlsat, as MAJOR.MINOR.PATCH.
const char* version();

}  // namespace nlsat_ext
