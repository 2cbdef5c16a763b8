// JOB: value|path global|infix [MAX_DISTANCE]
#include <edlib.h>

#include "driver.hpp"

Compare prepare(const Strings& job, const Strings&) {
  const EdlibAlignTask task = job[0] == "path" ? EDLIB_TASK_PATH : EDLIB_TASK_DISTANCE;
  const EdlibAlignMode mode = job[1] == "infix" ? EDLIB_MODE_HW : EDLIB_MODE_NW;
  const EdlibAlignConfig config = edlibNewAlignConfig(job.size() > 2 ? std::stoi(job[2]) : -1, mode, task, nullptr, 0);
  return [config](const std::string& query, const Strings& targets) {
    long total = 0;
    for (const auto& target : targets) {
      const EdlibAlignResult result = edlibAlign(query.data(), query.size(), target.data(), target.size(), config);
      total += result.editDistance;
      edlibFreeAlignResult(result);
    }
    return total;
  };
}
