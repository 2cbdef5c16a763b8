// JOB: MISMATCH GAP_OPEN GAP [LONG_GAP_OPEN LONG_GAP]
// minimap2's kernels on DNA, global and with the path. They have no band and no drop, so that they are exact.
extern "C" {
#include <ksw2.h>
}

#include "bases.hpp"
#include "driver.hpp"

Compare prepare(const Strings& job, const Strings&) {
  std::vector<int> prices;
  for (const auto& price : job) prices.push_back(std::stoi(price));
  const auto scores = scoresOf(0, prices[0]);
  // The flag spares it the search for the best cell, which a global score does not need.
  constexpr int NONE = -1, FLAGS = KSW_EZ_APPROX_MAX;
  return [=](const std::string& query, const Strings& targets) {
    const auto a = codesOf(query);
    long total = 0;
    for (const auto& target : targets) {
      const auto b = codesOf(target);
      ksw_extz_t result{};
      if (prices.size() == 3) {
        ksw_extz2_sse(nullptr, a.size(), a.data(), b.size(), b.data(), BASES, scores.data(), prices[1], prices[2], NONE,
                      NONE, 0, FLAGS, &result);
      } else {
        ksw_extd2_sse(nullptr, a.size(), a.data(), b.size(), b.data(), BASES, scores.data(), prices[1], prices[2],
                      prices[3], prices[4], NONE, NONE, 0, FLAGS, &result);
      }
      total -= result.score;
      free(result.cigar);
    }
    return total;
  };
}
