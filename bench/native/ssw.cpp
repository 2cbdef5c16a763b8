// JOB: MATCH MISMATCH GAP_OPEN GAP
// Local alignment of DNA, with the path.
#include <ssw.h>

#include "bases.hpp"
#include "driver.hpp"

Compare prepare(const Strings& job, const Strings&) {
  const auto scores = scoresOf(std::stoi(job[0]), std::stoi(job[1]));
  // SSW's opening penalty includes the first symbol of the gap.
  const int gap = std::stoi(job[3]), open = std::stoi(job[2]) + gap;
  constexpr int EITHER_WIDTH = 2, WITH_PATH = 1, LEAST_MASK = 15;
  return [=](const std::string& query, const Strings& targets) {
    const auto read = codesOf(query);
    s_profile* profile = ssw_init((const int8_t*)read.data(), read.size(), scores.data(), BASES, EITHER_WIDTH);
    long total = 0;
    for (const auto& target : targets) {
      const auto codes = codesOf(target);
      s_align* result = ssw_align(profile, (const int8_t*)codes.data(), codes.size(), open, gap, WITH_PATH, 0, 0, LEAST_MASK);
      total += result->score1;
      align_destroy(result);
    }
    init_destroy(profile);
    return total;
  };
}
