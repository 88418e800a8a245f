#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace sdpd {

bool is_gzip(std::string_view start);

/// Unpacks piece by piece, so that `take` can refuse a size before it is in memory. `next` gives
/// the packed pieces, and an empty one at the end. Damaged data throw an InputError.
void unpack_gzip(const std::function<std::string_view()>& next,
                 const std::function<void(std::string_view)>& take, const std::string& source);

}  // namespace sdpd
