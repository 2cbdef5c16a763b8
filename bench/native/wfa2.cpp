// JOB: value|path edit|lcs|affine [MISMATCH GAP_OPEN GAP]
#include <bindings/cpp/WFAligner.hpp>
#include <memory>

#include "driver.hpp"

using wfa::WFAligner;

static std::shared_ptr<WFAligner> alignerFor(const Strings& job) {
  const bool path = job[0] == "path";
  const auto scope = path ? WFAligner::Alignment : WFAligner::Score;
  // Paths use the bidirectional method: the other modes keep every wavefront, which is gigabytes for distant pairs.
  const auto memory = path ? WFAligner::MemoryUltralow : WFAligner::MemoryHigh;
  if (job[1] == "edit") return std::make_shared<wfa::WFAlignerEdit>(scope, memory);
  if (job[1] == "lcs") return std::make_shared<wfa::WFAlignerIndel>(scope, memory);
  return std::make_shared<wfa::WFAlignerGapAffine>(std::stoi(job[2]), std::stoi(job[3]), std::stoi(job[4]), scope, memory);
}

// The bidirectional method does not always report its cost, so a path is priced from its operations.
static long costOfPath(WFAligner& aligner, long mismatch, long gapOpen, long gap) {
  char* operations;
  int length;
  aligner.getAlignmentCigar(&operations, &length);
  long cost = 0;
  for (int at = 0; at < length; at++) {
    if (operations[at] == 'X') cost += mismatch;
    else if (operations[at] != 'M') cost += gap + (at == 0 || operations[at - 1] != operations[at] ? gapOpen : 0);
  }
  return cost;
}

Compare prepare(const Strings& job) {
  const auto aligner = alignerFor(job);
  // The default prunes wavefronts, and may miss the optimum.
  aligner->setHeuristicNone();
  const bool path = job[0] == "path", lcs = job[1] == "lcs", affine = job[1] == "affine";
  const long mismatch = affine ? std::stol(job[2]) : 1;
  const long gapOpen = affine ? std::stol(job[3]) : 0, gap = affine ? std::stol(job[4]) : 1;
  return [=](const std::string& query, const Strings& targets) {
    long total = 0;
    for (const auto& target : targets) {
      aligner->alignEnd2End(query.data(), query.size(), target.data(), target.size());
      const long cost = path ? costOfPath(*aligner, mismatch, gapOpen, gap) : std::abs(aligner->getAlignmentScore());
      total += lcs ? (query.size() + target.size() - cost) / 2 : cost;
    }
    return total;
  };
}
