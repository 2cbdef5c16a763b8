// JOB: PRESET
// Maps each query, with its CIGAR, in an index of the targets. The value is the number of places found.
#include <minimap.h>

#include "driver.hpp"

Compare prepare(const Strings& job, const Strings& targets) {
  mm_idxopt_t indexing;
  mm_mapopt_t mapping;
  mm_set_opt(nullptr, &indexing, &mapping);
  mm_set_opt(job[0].c_str(), &indexing, &mapping);
  mapping.flag |= MM_F_CIGAR;
  std::vector<const char*> letters;
  for (const auto& target : targets) letters.push_back(target.c_str());
  const mm_idx_t* index = mm_idx_str(indexing.w, indexing.k, 0, indexing.bucket_bits, letters.size(), letters.data(), nullptr);
  mm_mapopt_update(&mapping, index);
  mm_tbuf_t* buffer = mm_tbuf_init();
  return [=](const std::string& query, const Strings&) {
    int count;
    mm_reg1_t* places = mm_map(index, query.size(), query.data(), &count, buffer, &mapping, nullptr);
    for (int at = 0; at < count; at++) free(places[at].p);
    free(places);
    return long{count};
  };
}
