// JOB: FUNCTION GAP_OPEN GAP score|cost (MATRIX_NAME | ALPHABET ENTRY...)
// FUNCTION is one of parasail's that take a profile, such as sw_striped_profile_16. Gaps are priced as gapwise does.
#include <parasail.h>

#include "driver.hpp"

static const parasail_matrix_t* matrixFor(const Strings& job, int sign) {
  if (job.size() == 5) return parasail_matrix_lookup(job[4].c_str());
  parasail_matrix_t* matrix = parasail_matrix_create(job[4].c_str(), 0, 0);
  const size_t size = job[4].size();
  for (size_t at = 0; at < size * size; at++) {
    parasail_matrix_set_value(matrix, at / size, at % size, sign * std::stoi(job[5 + at]));
  }
  return matrix;
}

Compare prepare(const Strings& job, const Strings&) {
  const parasail_pfunction_info_t* function = parasail_lookup_pfunction_info(("parasail_" + job[0]).c_str());
  // parasail's opening penalty includes the first symbol of the gap.
  const int gap = std::stoi(job[2]), open = std::stoi(job[1]) + gap;
  const int sign = job[3] == "cost" ? -1 : 1;
  const parasail_matrix_t* matrix = matrixFor(job, sign);
  return [=](const std::string& query, const Strings& targets) {
    parasail_profile_t* profile = function->creator(query.data(), query.size(), matrix);
    long total = 0;
    for (const auto& target : targets) {
      parasail_result_t* result = function->pointer(profile, target.data(), target.size(), open, gap);
      total += sign * parasail_result_get_score(result);
      if (parasail_result_is_trace(result)) {
        parasail_cigar_free(
            parasail_result_get_cigar(result, query.data(), query.size(), target.data(), target.size(), matrix));
      }
      parasail_result_free(result);
    }
    parasail_profile_free(profile);
    return total;
  };
}
