#include "nlsat_ext/poly/poly_store.h"

#include <algorithm>

namespace nlsat_ext {

Poly::Node::Node(PolyStore& owner, Polynomial value, size_t value_hash)
    : total_degree(value.total_degree()),
      variables(value.variables()),
      polynomial(std::move(value)),
      degrees(variables.size()),
      hash(value_hash),
      serial(owner.next_serial_++),
      store(owner) {
    for (size_t term = 0; term < polynomial.size(); ++term) {
        for (const Power& power : polynomial.monomial(term)) {
            uint32_t& degree = degrees[position_of(power.var, variables)];
            degree = std::max(degree, power.exponent);
        }
    }
    store.nodes_.emplace(hash, this);
}

Poly::Node::~Node() {
    auto entry = store.nodes_.equal_range(hash).first;
    while (entry->second != this) {
        ++entry;
    }
    store.nodes_.erase(entry);
}

uint32_t Poly::degree(NumVar var) const {
    const size_t position = position_of(var, variables());
    const bool occurs = position < variables().size() && variables()[position] == var;
    return occurs ? node_->degrees[position] : 0;
}

PolyStore::PolyStore() {
    release_numbers_at_thread_exit();
}

Poly PolyStore::intern(Polynomial polynomial) {
    const size_t hash = polynomial.hash();
    const auto [first, last] = nodes_.equal_range(hash);
    for (auto entry = first; entry != last; ++entry) {
        if (entry->second->polynomial == polynomial) {
            return Poly(entry->second);
        }
    }
    return Poly(new Poly::Node(*this, std::move(polynomial), hash));
}

}  // namespace nlsat_ext
