// For libFuzzer. An input is a script, the byte 1, and a certificate, so that both parsers get
// mutated text, and valid pairs lead it to the rules.

#include <cstdint>

#include "checker/certificate.h"
#include "checker/text/errors.h"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* bytes, size_t size) {
    const std::string_view text(reinterpret_cast<const char*>(bytes), size);
    const size_t cut = text.find('\1');
    try {
        checker::verify(text.substr(0, cut),
                        cut == std::string_view::npos
                            ? "(clause-nlsat-certificate 1) (check 1 sat) (end)"
                            : text.substr(cut + 1));
    } catch (const checker::Rejected&) {
        return 0;
    } catch (const checker::Unreadable&) {
        return 0;
    }
    return 0;
}
