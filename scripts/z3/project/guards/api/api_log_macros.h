// Gives Z3's generated header of this name the include guard that a unity batch needs.
#pragma once

#include_next "api/api_log_macros.h"
