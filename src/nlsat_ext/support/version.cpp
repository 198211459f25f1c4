#include "nlsat_ext/support/version.h"

namespace nlsat_ext {

const char* version() {
    return CLAUSE_NLSAT_VERSION;
}

}  // namespace nlsat_ext
